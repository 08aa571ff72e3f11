//! A bench supply: large readings, setpoints edited digit by digit, and a chart of the current.
//!
//! The output follows a setpoint while it is edited, and goes back if the edit is cancelled.

mod front;
mod settings;
mod supply;

pub use settings::Settings;

use dotpanel_widgets::prelude::*;
use front::Front;
use settings::{COLUMNS, GERMAN, MENU, PRESETS, Presets};
use supply::Output;

const SAMPLE_MILLIS: u32 = 500;

/// What the widgets ask of the app.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// The voltage is being edited.
    Voltage(Edit),
    /// The current limit is being edited.
    Current(Edit),
    /// Switch the output on or off.
    Switch(bool),
    /// Show the menu.
    OpenMenu,
    /// Show the presets.
    OpenPresets,
    /// Take the setpoints of this preset.
    Recall(usize),
}

#[derive(Debug, Widget)]
#[widget(action = Action, names = Screen)]
struct Screens {
    front: Front,
    menu: Menu<Settings, Action>,
    presets: Frame<Table<Presets, Action>>,
}

/// The app.
#[derive(Debug, Widget)]
#[widget(action = Action)]
pub struct Psu {
    stack: Stack<Screens>,
    #[widget(skip)]
    sample: u8,
    #[widget(skip)]
    next_sample: Option<Instant>,
}

impl Psu {
    /// Giving 12 V, with a limit of 1.5 A, to a load of about 10 ohms.
    pub const fn new() -> Self {
        let settings = Settings {
            centivolts: 1200,
            milliamps: 1500,
            output: true,
            load_ohms: 10,
            german: false,
        };
        let screens = Screens {
            front: Front::new(),
            menu: Menu::new(&MENU, settings),
            presets: Frame::screen(
                "Presets",
                Table::new(&COLUMNS, Presets).on_select(Action::Recall),
            ),
        };
        Self { stack: Stack::new(screens, Screen::Front), sample: 0, next_sample: None }
    }

    /// The settings as last confirmed.
    pub const fn settings(&self) -> &Settings {
        self.stack.screens().menu.values()
    }

    /// Puts the state of things on the home screen.
    fn show(&mut self) -> Output {
        let mut settings = *self.settings();
        let Front { status, body } = &mut self.stack.screens_mut().front;
        // A setpoint that is being edited keeps its own value, which the output then previews.
        body.volts.setpoint.set_value(settings.centivolts.into());
        body.amps.setpoint.set_value(settings.milliamps.into());
        settings.centivolts = body.volts.setpoint.value() as u16;
        settings.milliamps = body.amps.setpoint.value() as u16;

        let output = Output::measure(&settings, self.sample);
        body.volts.actual.set_value(output.centivolts as i32);
        body.amps.actual.set_value(output.milliamps as i32);
        body.volts.mode.set_text(if settings.output && !output.limited { "CV" } else { "" });
        body.amps.mode.set_text(if output.limited { "CC" } else { "" });
        body.footer.keys.output.set_checked(settings.output);
        status.set_icons([settings.output.then_some(&icons::BOLT)]);
        output
    }
}

impl Default for Psu {
    fn default() -> Self {
        Self::new()
    }
}

impl App for Psu {
    type Action = Action;

    fn act(&mut self, action: Action, _: Instant) {
        let Screens { front: Front { body, .. }, menu, .. } = self.stack.screens_mut();
        let settings = menu.values_mut();
        match action {
            Action::Voltage(Edit::Committed) => {
                settings.centivolts = body.volts.setpoint.value() as u16
            }
            Action::Current(Edit::Committed) => {
                settings.milliamps = body.amps.setpoint.value() as u16
            }
            Action::Voltage(_) | Action::Current(_) => {}
            Action::Switch(on) => settings.output = on,
            Action::OpenMenu => self.stack.push(Screen::Menu),
            Action::OpenPresets => self.stack.push(Screen::Presets),
            Action::Recall(index) => {
                if let Some(&(_, centivolts, milliamps)) = PRESETS.get(index) {
                    // What is wired up may not stand the new voltage.
                    *settings = Settings { centivolts, milliamps, output: false, ..*settings };
                }
                self.stack.go_home();
            }
        }
        self.show();
    }

    fn tick(&mut self, now: Instant) -> Option<Instant> {
        // A deadline further off than a sample takes is one that passed weeks ago.
        let due =
            self.next_sample.is_none_or(|next| !(1..=SAMPLE_MILLIS).contains(&now.until(next)));
        self.sample = self.sample.wrapping_add(due.into());
        let output = self.show();
        if due {
            self.stack.screens_mut().front.body.footer.history.push(output.milliamps as i32);
            self.next_sample = Some(now.after(SAMPLE_MILLIS));
        }
        self.next_sample
    }

    fn adapt(&mut self, format: Format) {
        self.stack.screens_mut().front.adapt(format);
    }

    fn language(&self) -> Option<&'static Language> {
        self.settings().german.then_some(&GERMAN)
    }
}
