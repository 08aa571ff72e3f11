//! The virtual list.

use crate::fixture::{LARGE, SMALL};
use dotpanel_sim::{Bare, Harness, Lcd};
use dotpanel_widgets::prelude::*;

pub(crate) struct Files {
    pub(crate) count: usize,
    pub(crate) asked: usize,
}

impl ListModel for Files {
    fn count(&self) -> usize {
        self.count
    }

    fn row(&mut self, index: usize, label: &mut Line<'_>, value: &mut Line<'_>) {
        assert!(index < self.count);
        self.asked += 1;
        label.push("File ").push_number(Decimal::from_magnitude(index as u32, false));
        if index % 5 == 4 {
            label.push(" with a name too long for most panels");
        }
        value.push("1k");
    }
}

pub(crate) fn files(count: usize, lcd: Lcd) -> Harness<Bare<List<Files, usize>, usize>> {
    Harness::bare(List::new(Files { count, asked: 0 }).title("Files").on_select(|index| index), lcd)
}

#[test]
fn a_hundred_thousand_rows_cost_what_the_visible_ones_do() {
    let asked = |count| files(count, LARGE).keys("turn 12 up").widget().model().asked;
    assert_eq!(asked(100_000), asked(16));

    let mut ui = files(100_000, LARGE);
    assert_eq!(ui.keys("turn 99998 ok").take_actions(), [99_998]);
    assert_eq!(ui.focused_text(), "File 99998 1k");
}

#[test]
fn removing_the_selected_row_selects_the_nearest() {
    let mut ui = files(50, SMALL);
    ui.keys("turn 40").change(|list| list.model_mut().count = 3);
    assert_eq!((ui.focused_text().as_str(), ui.widget().selected()), ("File 2 1k", Some(2)));
    ui.assert_shows("File 0").change(|list| list.model_mut().count = 0).keys("ok down");
    assert_eq!((ui.widget().selected(), ui.take_actions()), (None, vec![]));
}

#[test]
fn a_log_follows_its_end() {
    let mut ui = files(usize::MAX, SMALL);
    ui.change(|list| list.select(usize::MAX));
    assert_eq!(ui.widget().selected(), Some(usize::MAX - 1));
}

#[test]
fn a_finger_scrolls_and_chooses() {
    let mut ui = files(50, LARGE);
    ui.keys("drag 100 110 100 40").tap_text("File 6");
    assert!(!ui.shows("File 3"));
    assert_eq!(ui.take_actions(), [6]);
}
