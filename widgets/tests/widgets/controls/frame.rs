//! Frames, dividers and spacers.

use super::*;
use crate::support::{any_text, assert_incremental_equals_full, assert_still};

#[derive(Clone, Widget)]
#[widget(gap = 2)]
struct Card(Ends, Divider, Label);

#[derive(Clone, Widget)]
#[widget(row, gap = 3)]
struct Ends(Label, Spacer, Divider, Label);

const CARD: Card = Card(
    Ends(Label::new("230 V"), Spacer::horizontal(), Divider::new(), Label::new("50 Hz")),
    Divider::new(),
    Label::new("Stable"),
);

#[test]
fn looks() {
    let frames = [
        ("untitled", Frame::new(CARD)),
        ("titled", Frame::new(CARD).title("Mains")),
        ("screen", Frame::screen("Mains", CARD)),
    ];
    for (name, frame) in frames {
        for_each_look::<_, ()>(&frame, (100, 48), (18, 8), |ui, look| {
            assert_golden(ui, &format!("frame-{look}-{name}"));
        });
    }
}

#[test]
fn a_low_character_display_gives_up_the_border_and_then_the_title() {
    let on = |lines| rows(&Harness::view(Frame::new(CARD).title("Mains"), Lcd::cells(16, lines)));
    assert_eq!(on(4), ["─ Mains ────────", "230 V    │ 50 Hz", "────────────────", "Stable"]);
    assert_eq!(on(2), ["230 V    │ 50 Hz", "────────────────"]);
}

#[test]
fn a_vertical_spacer_pushes_apart_or_keeps_a_fixed_gap() {
    #[derive(Widget)]
    struct Column(Label, Spacer, Label);
    let with = |spacer| {
        rows(&Harness::view(Column(Label::new("a"), spacer, Label::new("b")), Lcd::cells(4, 4)))
    };
    assert_eq!(with(Spacer::vertical()), ["a", "", "", "b"]);
    assert_eq!(with(Spacer::vertical().height(Length::Text(1))), ["a", "", "b", ""]);
}

#[test]
fn is_still() {
    assert_still::<_, ()>(Frame::new(CARD), |frame| frame.set_title("Mains"));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full::<_, ()>(
        |rng| if rng.bool() { Frame::new(CARD) } else { Frame::screen("", CARD) },
        |frame, rng| match rng.u8(..4) {
            0 => frame.set_title(any_text(rng)),
            1 => frame.content_mut().0.0.set_text(any_text(rng)),
            _ => {}
        },
    );
}
