use super::*;
use crate::support::{assert_incremental_equals_full, assert_still};

#[derive(Clone, Debug, Widget)]
#[widget(names = Screen)]
struct Screens {
    home: Buttons,
    #[widget(skip)]
    _between: (),
    more: Buttons,
    read_only: Frame<Label>,
}

#[derive(Clone, Debug, Widget)]
struct Buttons([Button<()>; 2]);

const STACK: Stack<Screens> = Stack::new(
    Screens {
        home: Buttons([Button::new("One", ()), Button::new("Two", ())]),
        _between: (),
        more: Buttons([Button::new("Three", ()), Button::new("Four", ())]),
        read_only: Frame::screen("About", Label::new("Version 1")),
    },
    Screen::Home,
);

#[test]
fn back_returns_to_the_same_focus() {
    for back in ["back", "hold ok"] {
        let mut ui = Harness::bare(STACK, Lcd::pixels(128, 64));
        ui.keys("down").change(|stack| stack.push(Screen::More));
        assert_eq!((ui.text(), ui.focused_text()), ("Three\nFour".into(), "Three".into()));
        assert_eq!(ui.keys(back).focused_text(), "Two");
        assert_eq!(ui.keys(back).widget().current(), Screen::Home);
    }
}

#[test]
fn a_screen_with_nothing_to_focus_is_left_by_key_and_by_tap() {
    #[derive(Widget)]
    #[widget(overlay)]
    struct Root(Stack<Screens>, Toast);
    let mut ui = Harness::bare(Root(STACK, Toast::new()), Lcd::pixels(128, 64));
    let open = |root: &mut Root| root.0.push(Screen::ReadOnly);
    ui.change(open).assert_shows("Version").keys("hold ok").assert_shows("One");
    ui.change(open)
        .tap_text("Version")
        .assert_shows("< About")
        .tap_text("About")
        .assert_shows("One");
}

#[test]
fn a_screen_is_never_open_twice() {
    let mut stack = STACK;
    for screen in [Screen::More, Screen::More, Screen::ReadOnly, Screen::More] {
        stack.push(screen);
    }
    assert_eq!([stack.pop(), stack.pop()], [Some(Screen::More), None]);
    stack.push(Screen::More);
    stack.replace(Screen::ReadOnly);
    assert_eq!([stack.pop(), stack.pop()], [Some(Screen::ReadOnly), None]);
    stack.push(Screen::More);
    stack.push(Screen::ReadOnly);
    stack.go_home();
    assert_eq!((stack.current(), stack.pop()), (Screen::Home, None));
}

#[test]
fn a_change_to_a_screen_that_is_away_repaints_nothing_and_shows_later() {
    let mut ui = Harness::bare(STACK, Lcd::cells(20, 4));
    ui.change(|stack| stack.screens_mut().read_only.content_mut().set_text("Version 2"));
    assert_eq!(ui.activity().damage(), []);
    ui.change(|stack| stack.push(Screen::ReadOnly)).assert_shows("Version 2");
}

#[test]
fn is_still() {
    assert_still(STACK, |stack| stack.push(Screen::More));
}

#[test]
fn incremental_equals_full() {
    assert_incremental_equals_full(
        |_| STACK,
        |stack, rng| match rng.u8(..10) {
            0 => stack.push(Screen::More),
            1 => stack.push(Screen::ReadOnly),
            2 => stack.replace(Screen::Home),
            3 => stack.screens_mut().more.0[0].set_enabled(rng.bool()),
            _ => {}
        },
    );
}
