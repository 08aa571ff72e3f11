//! A 3D printer: choose a file, confirm it, and follow the job.

mod card;
mod german;
mod job;

use card::{Card, FILES, File};
use dotpanel_widgets::prelude::*;
use job::Job;

/// What the widgets ask of the app.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// List the files.
    Browse,
    /// Ask whether to print this file.
    Choose(usize),
    /// Print the chosen file.
    Start,
    /// Pause the job, or go on with it.
    Pause,
    /// Ask whether to stop the job.
    AskToStop,
    /// Stop the job.
    Stop,
    /// A setting is being edited.
    Edited(Edit),
}

#[derive(Clone, Debug)]
struct Settings {
    nozzle: u16,
    german: bool,
}

static HOME: Page<Settings, Action> = Page::new(
    "Printer",
    &[
        &Command::new("Print a file", Action::Browse),
        &Number::new("Nozzle", |s: &mut Settings| &mut s.nozzle).range(170, 260).step(5).unit("°C"),
        &Choice::new("Language", |s: &mut Settings| &mut s.german, LANGUAGES),
    ],
);
const LANGUAGES: &[(bool, &str)] = &[(false, "English"), (true, "Deutsch")];

#[derive(Debug, Widget)]
#[widget(action = Action, names = Screen)]
struct Screens {
    home: Menu<Settings, Action>,
    files: List<Card, Action>,
    job: Job,
}

/// The app: a stack of screens, and what can lie over them.
#[derive(Debug, Widget)]
#[widget(overlay, action = Action)]
pub struct Printer {
    stack: Stack<Screens>,
    start: Dialog<Action>,
    stop: Dialog<Action>,
    done: Dialog<Action>,
    toast: Toast,
    #[widget(skip)]
    chosen: Option<&'static File>,
}

impl Printer {
    /// An idle printer.
    pub const fn new() -> Self {
        let screens = Screens {
            home: Menu::new(&HOME, Settings { nozzle: 210, german: false }).on_edit(Action::Edited),
            files: List::new(Card).title("Files").on_select(Action::Choose),
            job: Job::new(),
        };
        Self {
            stack: Stack::new(screens, Screen::Home),
            start: Dialog::new("", &[("Back", None), ("Print", Some(Action::Start))])
                .title("Print this file?"),
            stop: Dialog::new("Stop the job?", &[("No", None), ("Yes", Some(Action::Stop))]),
            done: Dialog::new("Print finished", &[("OK", None)]),
            toast: Toast::new(),
            chosen: None,
        }
    }
}

impl Default for Printer {
    fn default() -> Self {
        Self::new()
    }
}

impl App for Printer {
    type Action = Action;

    fn act(&mut self, action: Action, now: Instant) {
        let Screens { home, job, .. } = self.stack.screens_mut();
        match action {
            Action::Browse => self.stack.push(Screen::Files),
            Action::Choose(index) => {
                self.chosen = FILES.get(index);
                self.start.message_mut().set_text(self.chosen.map_or("", |file| file.name));
                self.start.open();
            }
            Action::Start => {
                if let Some(file) = self.chosen {
                    job.start(file, home.values().nozzle, now);
                    self.stack.push(Screen::Job);
                }
            }
            Action::Pause => job.pause_or_resume(now),
            Action::AskToStop => self.stop.open(),
            Action::Stop => {
                job.stop();
                self.stack.pop();
                self.toast.show("Job stopped");
            }
            Action::Edited(Edit::Committed) => self.toast.show("Saved"),
            Action::Edited(_) => {}
        }
    }

    fn tick(&mut self, now: Instant) -> Option<Instant> {
        if self.stack.screens_mut().job.run(now) {
            self.stop.close();
            self.stack.pop();
            self.done.open();
        }
        self.stack.screens().job.next_second()
    }

    fn adapt(&mut self, format: Format) {
        self.stack.screens_mut().job.adapt(format);
    }

    fn language(&self) -> Option<&'static Language> {
        self.stack.screens().home.values().german.then_some(&german::GERMAN)
    }
}
