//~ `touch`
use dotpanel_widgets::prelude::*;

fn is_touch(input: Input) -> bool {
    matches!(input, Input::Touch(_))
}

fn main() {}
