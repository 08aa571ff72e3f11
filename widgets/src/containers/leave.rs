//! What a container owes to a page that it stops showing.

use crate::{Context, Widget};

/// As many as the UI looks at.
const MAX_CHILDREN: usize = 1024;

/// Updates a page once more in the context of its container, which never has the focus. That
/// cancels any edit, whose preview would otherwise stay in force unseen.
pub(super) fn leave<A>(page: &mut dyn Widget<A>, cx: &mut Context<'_, A>) {
    page.update(cx);
    for index in 0..MAX_CHILDREN {
        let Some(child) = page.child(index) else { break };
        leave(child, cx);
    }
}
