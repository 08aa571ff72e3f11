//! The app takes a screen away in the middle of something, or weeks pass without a frame.

use dotpanel_sim::{Bare, Harness, Lcd};
use dotpanel_widgets::prelude::*;

const LCD: Lcd = Lcd::cells(20, 4);
/// Longer than two instants can be compared over.
const MONTH: u32 = 30 * 24 * 3_600_000;

static PAGE: Page<u8, Edit> = Page::new("Menu", &[&Number::new("Power", |power| power)]);

#[derive(Widget)]
#[widget(names = Screen)]
struct Screens<W> {
    work: Frame<W>,
    alarm: Label,
}

fn screens<W>(widget: W) -> Screens<W> {
    Screens { work: Frame::screen("", widget), alarm: Label::new("Too hot") }
}

fn leaving_cancels<W: Widget<Edit>>(new: fn() -> W, value: fn(&W) -> i32) {
    let mut stack = Harness::bare(Stack::new(screens(new()), Screen::Work), LCD);
    stack.keys("ok up").change(|stack| stack.push(Screen::Alarm));
    assert_eq!(stack.take_actions(), [Edit::Changed, Edit::Cancelled]);
    assert_eq!(value(stack.widget().screens().work.content()), 5);
    assert_eq!(stack.keys("back").take_actions(), []);

    let mut tabs = Harness::bare(Tabs::new(&["Work", "Alarm"], screens(new())), LCD);
    tabs.keys("ok ok up").change(|tabs| tabs.select(1));
    assert_eq!(tabs.take_actions(), [Edit::Changed, Edit::Cancelled]);
    assert_eq!(value(tabs.widget().pages().work.content()), 5);
}

#[test]
fn an_edit_is_cancelled_as_soon_as_its_screen_or_tab_goes() {
    leaving_cancels(|| Menu::new(&PAGE, 5).on_edit(|edit| edit), |menu| (*menu.values()).into());
    leaving_cancels(|| Slider::new("Power", 5).on_edit(|edit| edit), Slider::value);
    leaving_cancels(|| Reading::new(0, 9).with_value(5).editable(|edit| edit), |it| it.value());
}

/// Shows the widget, and comes back to it a month later.
fn after_a_month<W: Widget<Edit>>(widget: W) -> Harness<Bare<Stack<Screens<W>>, Edit>> {
    let mut ui = Harness::bare(Stack::new(screens(widget), Screen::Work), LCD);
    ui.change(|stack| stack.push(Screen::Alarm)).advance(MONTH).keys("back");
    ui
}

#[test]
fn motion_resumes_after_a_month_away() {
    const LONG: &str = "A text that is too long for twenty cells";
    let wakes = [
        after_a_month(Label::new(LONG).overflow(Overflow::Scroll)).next_wake(),
        after_a_month(List::new(&[LONG][..])).next_wake(),
        after_a_month(ProgressBar::new(1).indeterminate()).next_wake(),
    ];
    assert_eq!(wakes, [Some(400); 3]);
}

#[test]
fn a_toast_does_not_outlast_a_month_away() {
    let mut toast = Toast::new();
    toast.show("Saved");
    assert!(!after_a_month(toast).shows("Saved"));
}

#[test]
fn a_menu_times_out_after_a_month_without_a_frame_but_not_for_a_late_input() {
    let (mut ui, at) = (dotpanel_widgets::Ui::new(&Theme::SMALL), Instant::from_millis);
    let mut menu = Menu::new(&PAGE, 5).timeout(10_000);
    ui.handle(&mut menu, Key::Ok.into(), at(1000));
    ui.handle(&mut menu, Key::Up.into(), at(900));
    assert_eq!(*menu.values(), 6);
    ui.handle(&mut menu, Key::Up.into(), at(MONTH));
    assert_eq!(*menu.values(), 5);
}
