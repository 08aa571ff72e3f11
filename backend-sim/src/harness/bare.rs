//! A widget on its own, as an app.

use crate::{Harness, Lcd};
use dotpanel_core::{
    App, Context, Extent, Flow, Format, Input, Instant, Look, Node, Painter, Response, Theme,
    Widget, text::Language,
};

/// An app whose whole screen is one widget, and which collects the widget's actions.
///
/// [`Harness::bare`] makes one for you.
///
/// ```
/// # struct Clock;
/// # impl dotpanel_core::Widget<()> for Clock {
/// #     fn node(&mut self) -> Option<&mut dotpanel_core::Node> { None }
/// # }
/// use dotpanel_core::Instant;
/// use dotpanel_sim::{Bare, Harness, Lcd};
///
/// let almost_wrapped = Instant::from_millis(u32::MAX - 9);
/// let mut ui = Harness::starting_at(Bare::new(Clock), Lcd::pixels(64, 32), almost_wrapped);
/// assert_eq!(ui.advance(20).now().as_millis(), 10);
/// ```
#[derive(Debug)]
pub struct Bare<W, A = ()> {
    widget: W,
    actions: Vec<A>,
    theme: Option<&'static Theme>,
    language: Option<&'static Language>,
}

impl<W: Widget<A>, A> Bare<W, A> {
    /// Wraps a widget.
    pub const fn new(widget: W) -> Self {
        Self { widget, actions: Vec::new(), theme: None, language: None }
    }
}

impl<W: Widget<A>, A> Harness<Bare<W, A>> {
    /// Shows a widget on all of a display, in the theme that suits it.
    ///
    /// A widget that sends no actions leaves their type open: use [`view`](Self::view).
    #[track_caller]
    pub fn bare(widget: W, lcd: Lcd) -> Self {
        Self::new(Bare::new(widget), lcd)
    }

    /// The widget.
    pub const fn widget(&self) -> &W {
        &self.app().widget
    }

    /// The widget, to change it. Call [`render`](Self::render) to see the effect.
    pub const fn widget_mut(&mut self) -> &mut W {
        &mut self.app_mut().widget
    }

    /// Changes the widget, and draws a frame.
    #[track_caller]
    pub fn change(&mut self, change: impl FnOnce(&mut W)) -> &mut Self {
        change(self.widget_mut());
        self.render()
    }

    /// The actions sent since the last call, oldest first.
    pub fn take_actions(&mut self) -> Vec<A> {
        std::mem::take(&mut self.app_mut().actions)
    }

    /// Changes the theme, and draws a frame.
    #[track_caller]
    pub fn set_theme(&mut self, theme: &'static Theme) -> &mut Self {
        self.app_mut().theme = Some(theme);
        self.render()
    }

    /// Changes the language, and draws a frame.
    #[track_caller]
    pub fn set_language(&mut self, language: Option<&'static Language>) -> &mut Self {
        self.app_mut().language = language;
        self.render()
    }
}

impl<W: Widget<()>> Harness<Bare<W>> {
    /// [`bare`](Self::bare) for a widget that sends no actions, such as a label.
    #[track_caller]
    pub fn view(widget: W, lcd: Lcd) -> Self {
        Self::bare(widget, lcd)
    }
}

impl<W: Widget<A>, A> Widget<A> for Bare<W, A> {
    fn node(&mut self) -> Option<&mut Node> {
        self.widget.node()
    }

    fn measure(&mut self, look: &Look, room: Extent) -> Extent {
        self.widget.measure(look, room)
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        self.widget.paint(painter);
    }

    fn input(&mut self, input: Input, cx: &mut Context<'_, A>) -> Response {
        self.widget.input(input, cx)
    }

    fn update(&mut self, cx: &mut Context<'_, A>) {
        self.widget.update(cx);
    }

    fn child(&mut self, index: usize) -> Option<&mut dyn Widget<A>> {
        self.widget.child(index)
    }

    fn is_leaf() -> bool {
        W::is_leaf()
    }

    fn flow(&self, look: &Look) -> Flow {
        self.widget.flow(look)
    }
}

impl<W: Widget<A>, A> App for Bare<W, A> {
    type Action = A;

    fn act(&mut self, action: A, _: Instant) {
        self.actions.push(action);
    }

    fn theme(&self, format: Format) -> &'static Theme {
        self.theme.unwrap_or(Theme::for_format(format))
    }

    fn language(&self) -> Option<&'static Language> {
        self.language
    }
}
