//! Labels.

use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::{TextTooLong, prelude::*};

const LONG: &str =
    "Größe and 21°C make a text that is too long for one line, and even for two of them";

#[derive(Widget)]
#[widget(gap = 2, padding = 2)]
struct Labels {
    labels: [Label; 7],
}

#[test]
fn labels_align_cut_wrap_scroll_and_grey_out() {
    let labels = [
        Label::new("Start").font(&fonts::FONT_7X13_BOLD),
        Label::new("Center").align(Align::Center).theme(&Theme::LARGE),
        Label::new("End").align(Align::End),
        Label::new(LONG),
        Label::new(LONG).overflow(Overflow::Wrap).height(Length::Text(2)),
        Label::new(LONG).overflow(Overflow::Scroll),
        Label::new("Disabled"),
    ];
    let mut ui = Harness::view(Labels { labels }, Lcd::pixels(128, 88));
    ui.change(|screen| screen.labels[6].set_enabled(false));
    ui.advance(3200).assert_golden("tests/tree/golden/labels.png");
    assert_eq!(ui.next_wake(), Some(400));
    assert_eq!(ui.change(|screen| screen.labels[5].set_visible(false)).next_wake(), None);
}

#[test]
fn owned_text_is_cut_between_characters_and_an_equal_text_paints_nothing() {
    let mut ui = Harness::view(Label::<6>::buffered("--"), Lcd::pixels(64, 16));
    let mut result = Ok(());
    ui.change(|label| result = label.set_fmt(format_args!("{}°C", 12345)));
    assert_eq!((result, ui.text().as_str()), (Err(TextTooLong), "12345"));
    ui.change(|label| result = label.set_number(Decimal::new(12345), ""));
    assert_eq!((result, ui.activity().damage()), (Ok(()), &[][..]));
}
