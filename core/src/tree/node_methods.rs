//! The methods that all widgets share.

/// Gives a widget with a field `node: Node` the builders and setters that all widgets have:
/// `width`, `height`, `anchored`, `theme`, `hidden`, `bounds`, `is_visible`, `set_visible`,
/// `is_enabled`, `set_enabled`, `set_size`, `set_offset`, `is_focused` and `focus`.
///
/// A macro, since the methods of a trait cannot be `const`.
///
/// ```
/// use dotpanel_core::{Length, Node, node_methods};
///
/// struct Lamp {
///     node: Node,
/// }
///
/// impl Lamp {
///     node_methods!();
/// }
///
/// let lamp = Lamp { node: Node::new() }.width(Length::FILL).hidden();
/// assert!(!lamp.is_visible());
/// ```
#[macro_export]
macro_rules! node_methods {
    () => {
        $crate::node_methods! {
            @builders
            /// Starts with this width.
            width = with_width(width: $crate::Length);
            /// Starts with this height.
            height = with_height(height: $crate::Length);
            /// Keeps its own size and sits here in the room that it gets, instead of stretching.
            anchored = anchored(x: $crate::Align, y: $crate::Align);
            /// Uses another theme for this widget and its children.
            theme = with_theme(theme: &'static $crate::Theme);
            /// Starts hidden.
            hidden = hidden();
        }

        /// The area after the last layout; empty while hidden.
        pub const fn bounds(&self) -> $crate::Rect {
            self.node.bounds()
        }

        /// Whether it is to be shown.
        pub const fn is_visible(&self) -> bool {
            self.node.is_visible()
        }

        /// Shows or hides it. A hidden widget takes no room.
        pub const fn set_visible(&mut self, visible: bool) {
            self.node.set_visible(visible);
        }

        /// Whether it is enabled itself; a disabled parent overrules that.
        pub const fn is_enabled(&self) -> bool {
            self.node.is_enabled()
        }

        /// Enables it, or greys it out and keeps input from it.
        pub const fn set_enabled(&mut self, enabled: bool) {
            self.node.set_enabled(enabled);
        }

        /// Changes the width and the height.
        pub fn set_size(&mut self, width: $crate::Length, height: $crate::Length) {
            self.node.set_size(width, height);
        }

        /// Moves it by this many dots from where the layout puts it.
        pub const fn set_offset(&mut self, x: i16, y: i16) {
            self.node.set_offset(x, y);
        }

        /// Whether it had the focus at the last input or frame.
        pub const fn is_focused(&self) -> bool {
            self.node.is_focused()
        }

        /// Gives it the focus, if it is a widget that takes input.
        pub const fn focus(&mut self) {
            self.node.focus();
        }
    };
    (@builders $($(#[$doc:meta])* $name:ident = $inner:ident($($arg:ident: $type:ty),*);)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub const fn $name(mut self, $($arg: $type),*) -> Self {
            self.node = ::core::mem::replace(&mut self.node, $crate::Node::new()).$inner($($arg),*);
            self
        }
    )*};
}
