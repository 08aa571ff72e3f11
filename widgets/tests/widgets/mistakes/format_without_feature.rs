//~ turn on `pixels` for `Format::pixels`
use dotpanel_widgets::Format;

const OLED: Format = Format::pixels(128, 64);

fn main() {}
