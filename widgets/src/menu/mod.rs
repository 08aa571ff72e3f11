//! Menus: const pages of items, bound to your own settings struct.

mod entry;
mod input;
mod item;
mod items;
mod page;
mod paint;
mod rules;
mod timeout;
mod touch;
mod update;

pub use entry::Entry;
pub use item::{Editor, Item, Step};
pub use items::*;
pub use page::Page;

use crate::{
    Context, Edit, Extent, Input, Length, Look, Node, Painter, Response, Widget,
    marquee::Marquee,
    node_methods,
    rows::{Frame, View},
};
use rules::{Rules, Standing};
use timeout::Timeout;

/// How many pages Back can return through. A page opened deeper replaces the current one.
const DEPTH: usize = 6;

type ScrollLabel<S, A> = fn(&mut Menu<S, A>, bool, &mut Context<'_, A>);

/// Lets Cortex-M0 copy the settings by words.
#[derive(Clone, Debug)]
#[repr(align(4))]
struct Aligned<S>(S);

/// A page and the place in it.
#[derive(Debug)]
struct Level<S: 'static, A: 'static> {
    page: &'static Page<S, A>,
    /// The index of the selected item.
    item: u16,
    /// The first row in view, not counting hidden items.
    top: u16,
}

impl<S, A> Clone for Level<S, A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, A> Copy for Level<S, A> {}

impl<S, A> Level<S, A> {
    const fn start(page: &'static Page<S, A>) -> Self {
        Self { page, item: 0, top: 0 }
    }
}

/// A scrolling menu of [`Page`]s that owns the settings `S` and sends actions `A`. It fills
/// its room.
///
/// It keeps room for two more copies of the settings: one to cancel an edit with, and one to
/// find the rows that changed.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Clone)]
/// struct Settings {
///     target: i16,
///     backlight: bool,
/// }
///
/// #[derive(Clone, Copy)]
/// enum Action {
///     Edited(Edit),
///     Reset,
/// }
///
/// static MAIN: Page<Settings, Action> = Page::new("Settings", &[
///     &Number::new("Target", |s: &mut Settings| &mut s.target).range(50, 300).decimals(1).unit("°C"),
///     &Toggle::new("Backlight", |s: &mut Settings| &mut s.backlight),
///     &Command::new("Reset", Action::Reset).confirm(),
/// ]);
///
/// let mut menu = Menu::new(&MAIN, Settings { target: 215, backlight: true }).on_edit(Action::Edited);
/// menu.values_mut().target = 180; // the row follows
/// ```
#[derive(Clone, Debug)]
#[repr(C)] // In this order, since Cortex-M0 reaches only the first fields in one instruction.
pub struct Menu<S: 'static, A: 'static> {
    /// Whether the rows or the selection may differ from what is shown.
    unsettled: bool,
    /// Whether the selected row has changed in more than its value.
    row_changed: bool,
    is_editing: bool,
    /// Whether `rules` are those of this page.
    knows_rules: bool,
    level: Level<S, A>,
    /// `None` if each item is a row that can always be selected.
    rules: Option<&'static Rules<S, A>>,
    editor: Editor,
    view: View,
    marquee: Marquee,
    /// A pointer, so that a menu with still labels links no scrolling.
    scroll_label: Option<ScrollLabel<S, A>>,
    timeout: Timeout<S, A>,
    on_edit: Option<fn(Edit) -> A>,
    on_exit: Option<A>,
    wraps: bool,
    values: Aligned<S>,
    node: Node,
    /// The settings that the screen shows, if they may have changed since.
    shown_values: Option<Aligned<S>>,
    /// The settings before the edit; `None` for a mere question.
    before_edit: Option<Aligned<S>>,
    parents: heapless::Vec<Level<S, A>, DEPTH>,
}

impl<S: Clone, A: Copy> Menu<S, A> {
    /// A menu that starts on `home`.
    pub const fn new(home: &'static Page<S, A>, values: S) -> Self {
        Self {
            wraps: false,
            unsettled: true,
            level: Level::start(home),
            row_changed: false,
            is_editing: false,
            knows_rules: false,
            rules: None,
            editor: Editor::START,
            view: View::EMPTY,
            marquee: Marquee::STILL,
            scroll_label: Some(Self::scroll_label),
            timeout: Timeout::NEVER,
            on_edit: None,
            on_exit: None,
            values: Aligned(values),
            node: Node::new().focusable().with_width(Length::FILL).with_height(Length::FILL),
            shown_values: None,
            before_edit: None,
            parents: heapless::Vec::new(),
        }
    }

    /// Reports edits with `action`, unless the item has its own.
    #[must_use]
    pub const fn on_edit(mut self, action: fn(Edit) -> A) -> Self {
        self.on_edit = Some(action);
        self
    }

    /// Sends `action` for Back on the home page, and after a [`timeout`](Self::timeout).
    /// Without it, that Back goes to the menu's parents.
    #[must_use]
    pub const fn on_exit(mut self, action: A) -> Self {
        self.on_exit = Some(action);
        self
    }

    /// Goes round from the last row to the first. The focus then cannot leave by turning.
    #[must_use]
    pub const fn wrap_around(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Leaves a cut label still when it is selected. Where all labels fit, that saves about
    /// 500 bytes of flash.
    #[must_use]
    pub const fn still_labels(mut self) -> Self {
        self.scroll_label = None;
        self
    }

    /// Cancels any edit and returns home after this long with the focus but without input.
    #[must_use]
    pub const fn timeout(mut self, millis: u32) -> Self {
        self.timeout = Timeout::after(millis);
        self
    }

    /// The settings. During an edit they hold the value shown, confirmed or not.
    pub const fn values(&self) -> &S {
        &self.values.0
    }

    /// The settings, to change them. Only rows that then read differently are painted again.
    pub fn values_mut(&mut self) -> &mut S {
        self.keep_shown_values();
        &mut self.values.0
    }

    /// The page on show.
    pub const fn page(&self) -> &'static Page<S, A> {
        self.level.page
    }

    /// Whether a value is being edited, or a question asked.
    pub const fn is_editing(&self) -> bool {
        self.is_editing
    }

    /// Opens a page as a submenu would. An edit is undone, without a report.
    pub fn open(&mut self, page: &'static Page<S, A>) {
        self.undo_edit();
        self.descend(page);
    }

    /// Returns to the top of the home page. An edit is undone, without a report.
    pub fn go_home(&mut self) {
        self.undo_edit();
        let home = self.parents.first().unwrap_or(&self.level).page;
        self.parents.clear();
        self.level = Level::start(home);
        self.page_changed();
    }

    node_methods!();

    /// Comes before any change of the settings.
    #[inline(never)]
    fn keep_shown_values(&mut self) {
        if self.shown_values.is_none() {
            self.shown_values = Some(self.values.clone());
        }
    }

    #[inline(never)]
    const fn page_changed(&mut self) {
        (self.unsettled, self.knows_rules, self.marquee) = (true, false, Marquee::STILL);
        self.node.redraw();
        self.node.relayout();
    }

    fn frame(&self, look: &Look) -> Frame {
        Frame::new(look, &self.node.bounds(), !self.level.page.title.is_empty(), self.view.count)
    }

    fn item(&self, index: usize) -> Option<&'static dyn Item<S, A>> {
        self.level.page.items.get(index).copied()
    }

    /// The item at `index`, if the selection can rest on it.
    #[inline(never)]
    fn selectable(&self, index: usize) -> Option<&'static dyn Item<S, A>> {
        self.item(index).filter(|item| self.standing(*item) == Standing::Enabled)
    }

    fn selected_item(&self) -> Option<&'static dyn Item<S, A>> {
        self.selectable(self.level.item.into())
    }

    #[inline(never)]
    fn standing(&self, item: &dyn Item<S, A>) -> Standing {
        self.rules.map_or(Standing::Enabled, |rules| (rules.standing)(item, &self.values.0))
    }

    /// The edit in row `position`, if there is one.
    #[inline(always)]
    fn editor_at(&self, position: usize) -> Option<Editor> {
        (self.is_editing && position == self.view.selected).then_some(self.editor)
    }

    /// The index of the item in row `position`.
    fn index_at(&self, position: usize) -> usize {
        let items = self.level.page.items;
        self.rules.map_or(position, |rules| (rules.index_at)(items, &self.values.0, position))
    }
}

impl<S: Clone, A: Copy> Widget<A> for Menu<S, A> {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn is_leaf() -> bool {
        true
    }

    fn measure(&mut self, look: &Look, room: Extent) -> Extent {
        let page = self.level.page;
        Frame::measure(look, room, !page.title.is_empty(), page.items.len())
    }

    fn input(&mut self, input: Input, cx: &mut Context<'_, A>) -> Response {
        self.timeout.restart(cx.now());
        match input.touch() {
            Some(touch) => self.take_touch(touch, cx),
            None => self.take_input(input, cx),
        }
    }

    fn update(&mut self, cx: &mut Context<'_, A>) {
        if let Some(run) = self.timeout.run {
            run(self, cx);
        }
        let lost_focus = !cx.is_focused() || cx.gained_focus();
        if lost_focus || (self.rules.is_some() && self.selected_item().is_none()) {
            self.cancel_edit(cx);
        }
        if self.shown_values.is_some() {
            self.damage_values(cx);
            self.shown_values = None;
        }
        let unsettled = self.unsettled | self.row_changed | cx.is_after_layout();
        if unsettled {
            self.settle(cx);
        }
        if let Some(scroll_label) = self.scroll_label {
            scroll_label(self, unsettled, cx);
        }
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        self.paint_page(painter);
    }
}
