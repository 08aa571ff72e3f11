//! The one traversal that updating, input and painting share.

use super::{Flag, MAX_CHILDREN, Widget};
use crate::{Look, Rect};

/// A widget's position in the tree, and what it inherits.
#[derive(Clone, Copy, Debug)]
#[repr(C)] // The look first, so that a pointer to the scope also serves for it.
pub(crate) struct Scope {
    pub(crate) look: Look,
    /// Its area, or that of the nearest parent with a node.
    pub(crate) bounds: Rect,
    /// Its number in the order of the walk, from 1.
    pub(crate) index: u16,
    /// Its parent's index; 0 for the root.
    pub(crate) parent: u16,
    /// The index of the nearest visible modal widget at or above it; 0 if there is none.
    pub(crate) layer: u16,
    pub(crate) enabled: bool,
    /// Its node's claim to the focus.
    pub(crate) focus_rank: u32,
}

impl Scope {
    /// What the root inherits.
    pub(crate) const fn screen(look: &Look) -> Self {
        let bounds = look.screen();
        Self { look: *look, enabled: true, index: 0, parent: 0, layer: 0, focus_rank: 0, bounds }
    }

    #[inline(never)]
    pub(crate) const fn takes_input(&self) -> bool {
        self.enabled && !self.bounds.is_empty()
    }
}

type Visit<'a, A> = &'a mut dyn FnMut(&mut dyn Widget<A>, &Scope);

/// Visits parents before their children, and returns the number of widgets.
pub(crate) fn walk<A>(root: &mut dyn Widget<A>, look: &Look, visit: Visit<'_, A>) -> u16 {
    descend(root, &Scope::screen(look), 1, visit)
}

/// Returns the last index used.
fn descend<A>(widget: &mut dyn Widget<A>, parent: &Scope, index: u16, visit: Visit<'_, A>) -> u16 {
    let mut scope = Scope { index, parent: parent.index, ..*parent };
    if let Some(node) = widget.node() {
        if let Some(theme) = node.theme {
            scope.look.set_theme(theme);
        }
        scope.enabled &= node.is_enabled();
        scope.bounds = node.bounds;
        scope.focus_rank = node.focus_rank;
        if node.has(Flag::Modal) && !node.bounds.is_empty() {
            scope.layer = index;
        }
    }
    visit(widget, &scope);
    let mut last = index;
    for position in 0..MAX_CHILDREN {
        let Some(child) = widget.child(position) else { break };
        last = descend(child, &scope, last.wrapping_add(1), visit);
    }
    last
}
