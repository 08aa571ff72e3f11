//~ `pixels`
use dotpanel_widgets::Adapter;

fn main() {}
