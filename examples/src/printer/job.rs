//! The screen of a running job, and the clock that stands in for the machine.

use super::{Action, card::File};
use dotpanel_widgets::{heapless::String, math::divide, prelude::*, text::push_cut};

/// How long the nozzle takes to get hot.
const HEATING_SECONDS: u32 = 8;
const ROOM_DEGREES: u32 = 20;

static DIGITS: [Font; 1] = [fonts::FONT_10X20];

#[derive(Debug, Widget)]
#[widget(action = Action, on_input = Self::on_input)]
pub(super) struct Job {
    status: StatusBar<1>,
    body: Body,
    #[widget(skip)]
    work: Work,
}

#[derive(Debug, Widget)]
struct Body {
    flow: Flow,
    name: Label,
    figures: Figures,
    progress: ProgressBar,
    buttons: Buttons,
}

#[derive(Debug, Widget)]
struct Figures {
    node: Node,
    flow: Flow,
    nozzle: Frame<Reading>,
    layer: Frame<Reading>,
}

#[derive(Debug, Widget)]
#[widget(row, gap = 6, justify = center)]
struct Buttons([Button<Action>; 2]);

#[derive(Debug)]
struct Work {
    seconds: u32,
    length: u32,
    degrees: u32,
    /// `None` while there is no job, or it is paused.
    next_second: Option<Instant>,
}

impl Job {
    pub(super) const fn new() -> Self {
        const FIGURE: Reading =
            Reading::new(0, 999).fonts(&DIGITS).align(Align::Center).height(Length::FILL);
        let body = Body {
            flow: Flow::column(),
            name: Label::new("").overflow(Overflow::Scroll).height(Length::FILL),
            figures: Figures {
                node: Node::new().with_height(Length::Fill(2)),
                flow: Flow::row(),
                nozzle: Frame::new(FIGURE.unit("°C")).title("Nozzle").width(Length::FILL),
                layer: Frame::new(FIGURE).title("Layer").width(Length::FILL),
            },
            progress: ProgressBar::new(1).percent(),
            buttons: Buttons([
                Button::new("Pause", Action::Pause),
                Button::new("Stop", Action::AskToStop),
            ]),
        };
        let work = Work { seconds: 0, length: 0, degrees: 0, next_second: None };
        Self { status: StatusBar::new(""), body, work }
    }

    /// Leaves out what the display has no room for.
    pub(super) fn adapt(&mut self, format: Format) {
        let (height, body) = (format.extent().height, &mut self.body);
        let has_many_cells = format.is_cells() && height >= 16;
        let (gap, padding) = if has_many_cells { (8, 8) } else { (6, 4) };
        body.flow = Flow::column().gap(gap).padding(padding);
        body.figures.flow =
            if format.extent().width < 28 { Flow::column().gap(8) } else { Flow::row().gap(6) };
        body.figures.node.set_visible(height >= 128 || has_many_cells);
        body.name
            .set_size(Length::Content, if has_many_cells { Length::Content } else { Length::FILL });
        body.name.set_visible(height > 2);
        self.status.set_visible(height > 3);
        for button in &mut body.buttons.0 {
            let width = if format.is_cells() { Length::Content } else { Length::FILL };
            button.set_size(width, Length::Content);
        }
    }

    pub(super) fn start(&mut self, file: &File, degrees: u16, now: Instant) {
        let (length, next_second) = (60 * u32::from(file.minutes), Some(now.after(1000)));
        self.work = Work { seconds: 0, length, degrees: degrees.into(), next_second };
        self.body.name.set_text(file.name);
        self.body.progress.set_total(length);
        self.body.buttons.0[0].focus();
        self.show();
    }

    pub(super) fn pause_or_resume(&mut self, now: Instant) {
        self.work.next_second = self.work.next_second.xor(Some(now.after(1000)));
        self.show();
    }

    pub(super) const fn stop(&mut self) {
        self.work.next_second = None;
    }

    pub(super) const fn next_second(&self) -> Option<Instant> {
        self.work.next_second
    }

    /// Catches up with the time, and returns whether that finished the job.
    pub(super) fn run(&mut self, now: Instant) -> bool {
        let work = &mut self.work;
        // A deadline more than a second off is one that passed weeks ago.
        let has_passed = |due: &Instant| !(1..=1000).contains(&now.until(*due));
        let Some(due) = work.next_second.filter(has_passed) else { return false };
        let passed = divide(now.since(due), 1000).0 + 1;
        work.seconds = work.length.min(work.seconds + passed);
        work.next_second = (work.seconds < work.length).then_some(due.after(1000 * passed));
        self.show();
        self.work.next_second.is_none()
    }

    /// Sets every widget. Each repaints only if that changed it.
    fn show(&mut self) {
        let Work { seconds, length, degrees, next_second } = self.work;
        let (title, icon, button) = match next_second {
            None => ("Paused", None, "Resume"),
            Some(_) if seconds < HEATING_SECONDS => ("Heating", Some(&icons::FLAME), "Pause"),
            Some(_) => ("Printing", Some(&icons::FAN), "Pause"),
        };
        self.status.set_title(title);
        self.status.set_icons([icon]);
        self.body.buttons.0[0].set_text(button);
        self.body.progress.set_value(seconds);

        let (minutes, rest) = divide(length - seconds, 60);
        let mut left = String::<8>::new();
        Decimal::from_magnitude(minutes, false).push_to(&mut left);
        push_cut(&mut left, ":");
        Decimal::from_magnitude(rest, false).digits(2).push_to(&mut left);
        self.status.set_note(&left).ok();

        let rise = degrees.saturating_sub(ROOM_DEGREES) * seconds.min(HEATING_SECONDS);
        let Figures { nozzle, layer, .. } = &mut self.body.figures;
        nozzle.content_mut().set_value((ROOM_DEGREES + rise / HEATING_SECONDS) as i32);
        layer.content_mut().set_value((seconds / HEATING_SECONDS) as i32);
    }

    /// Back would leave the job running unseen, so it asks first.
    fn on_input(&mut self, input: Input, cx: &mut Context<'_, Action>) -> Response {
        if input != Input::Key(Key::Back) {
            return Response::Ignored;
        }
        cx.emit(Action::AskToStop);
        Response::Handled
    }
}
