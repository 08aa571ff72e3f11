//! Small widgets for the harness to run.

use dotpanel_core::{
    Context, Extent, Flow, Ink, Input, Instant, Look, Node, Painter, Response, Widget,
};
use dotpanel_sim::{Bare, Harness, Lcd};

/// A line of text that sends every input on as its action.
pub(crate) struct Probe {
    pub(crate) node: Node,
    pub(crate) text: String,
}

impl Probe {
    pub(crate) fn new(text: &str) -> Self {
        Self { node: Node::new().focusable(), text: text.into() }
    }

    pub(crate) fn on(lcd: Lcd, text: &str) -> Harness<Bare<Self, Input>> {
        Harness::bare(Self::new(text), lcd)
    }

    pub(crate) fn set(&mut self, text: &str) {
        self.node.set(&mut self.text, text.into());
    }
}

impl Widget<Input> for Probe {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, look: &Look, _: Extent) -> Extent {
        Extent::new(look.text_width(&self.text), look.line_height())
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let bounds = painter.bounds();
        painter.text(bounds.left, bounds.top, &self.text, Ink::On);
    }

    fn input(&mut self, input: Input, cx: &mut Context<'_, Input>) -> Response {
        cx.emit(input);
        Response::Handled
    }
}

pub(crate) struct Row(pub(crate) [Probe; 2]);

impl Widget<Input> for Row {
    fn node(&mut self) -> Option<&mut Node> {
        None
    }

    fn child(&mut self, index: usize) -> Option<&mut dyn Widget<Input>> {
        Some(self.0.get_mut(index)?)
    }

    fn flow(&self, _: &Look) -> Flow {
        Flow::row()
    }
}

/// Paints with a function.
pub(crate) struct Sketch(pub(crate) Node, pub(crate) fn(&mut Painter<'_>));

impl Widget<()> for Sketch {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.0)
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        self.1(painter);
    }
}

/// Notes the time of each frame at which its period has run out.
pub(crate) struct Timer {
    pub(crate) period: u32,
    pub(crate) due: Option<Instant>,
    pub(crate) rang: Vec<u32>,
}

impl Widget<()> for Timer {
    fn node(&mut self) -> Option<&mut Node> {
        None
    }

    fn update(&mut self, cx: &mut Context<'_, ()>) {
        let due = self.due.get_or_insert(cx.now().after(self.period));
        if cx.now().has_reached(*due) {
            *due = cx.now().after(self.period);
            self.rang.push(cx.now().as_millis());
        }
        cx.wake_at(*due);
    }
}
