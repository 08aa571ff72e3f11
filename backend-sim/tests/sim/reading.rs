//! What text is visible, and what has the focus.

use crate::{
    assert_contains, failure,
    probe::{Probe, Row, Sketch},
};
use dotpanel_core::{Ink, Input, Node, Painter, Rect, Touch};
use dotpanel_sim::{Harness, Lcd};

const BOTH: [Lcd; 2] = [Lcd::pixels(100, 40), Lcd::cells(20, 4)];

/// The area of some characters of a line.
fn place(painter: &Painter<'_>, column: i32, line: i32, length: i32) -> Rect {
    let (width, height) = (painter.look().text_width("m"), painter.look().line_height());
    Rect::new(column * width, line * height, length * width, height)
}

fn print(painter: &mut Painter<'_>, column: i32, line: i32, text: &str) {
    let area = place(painter, column, line, 0);
    painter.text(area.left, area.top, text, Ink::On);
}

#[test]
fn text_is_in_reading_order_without_what_is_covered_or_off_screen() {
    for lcd in BOTH {
        let sketch = Sketch(Node::new(), |painter| {
            print(painter, 0, 2, "hidden by a box");
            painter.fill(&place(painter, 0, 2, 12), Ink::Off);
            print(painter, 14, 0, "21");
            print(painter, 16, 0, "°C");
            print(painter, 0, 0, "Room  now");
            print(painter, 0, 9, "below the edge");
        });
        let mut ui = Harness::view(sketch, lcd);
        assert_eq!(ui.text(), "Room now 21°C\nbox");
        assert_contains(&failure(|| _ = ui.assert_shows("hidden")), "Room now");
        assert_eq!((ui.focused_area(), ui.focused_text()), (None, String::new()));
    }
}

#[test]
fn the_focus_is_the_selected_part_of_the_focused_widget() {
    for lcd in BOTH {
        let sketch = Sketch(Node::new().focusable(), |painter| {
            painter.highlight(&place(painter, 0, 1, 20));
            print(painter, 0, 0, "first");
            print(painter, 0, 1, "second");
        });
        assert_eq!(Harness::view(sketch, lcd).focused_text(), "second");
    }
}

#[test]
fn a_tap_on_a_text_reaches_its_widget() {
    for lcd in BOTH {
        let mut ui = Harness::bare(Row([Probe::new("Yes "), Probe::new("No way")]), lcd);
        assert_eq!(ui.focused_text(), "Yes");
        assert_eq!(ui.tap_text("No way").focused_text(), "No way");
        assert!(matches!(ui.take_actions()[..], [Input::Touch(Touch::Tap { .. })]));
        assert_eq!((ui.find("Maybe"), ui.find("")), (None, None));
    }
}
