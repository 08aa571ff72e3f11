//! Gives every widget its bounds. Arrays hold a value for each axis: across, then down.

use super::{Effects, Flow, Length, MAX_CHILDREN, Node, Widget};
use crate::{Align, Extent, Look, Rect, math::divide};

/// A range, over which the optimiser drops the bounds checks that it may keep for `enumerate`.
const AXES: core::ops::Range<usize> = 0..2;

/// What a visible widget asks for along one axis.
#[derive(Clone, Copy, Default)]
struct Wish {
    size: i32,
    weight: i32,
    align: Option<Align>,
    fixed: bool,
}

/// A start and a length along each axis.
#[derive(Clone, Copy, Default)]
pub(crate) struct Room {
    start: [i32; 2],
    size: [i32; 2],
}

impl Room {
    pub(crate) const fn of(look: &Look) -> Self {
        let screen = look.screen();
        Self { start: [0; 2], size: [screen.right, screen.bottom] }
    }

    /// The bounds of a node that is given this room, which becomes that of its children.
    #[inline(always)]
    pub(crate) fn give(&mut self, node: &Node, look: &Look) -> Rect {
        self.start[0] += look.units(node.offset[0].into(), 0);
        self.start[1] += look.units(node.offset[1].into(), 1);
        if self.size[0] <= 0 || self.size[1] <= 0 || !node.is_visible() {
            *self = Self::default();
        }
        Rect::new(self.start[0], self.start[1], self.size[0], self.size[1])
    }
}

/// Lays out a widget and its children, and damages what moves.
pub(crate) fn place<A>(
    widget: &mut dyn Widget<A>,
    look: &Look,
    mut room: Room,
    effects: &mut Effects<A>,
) {
    let mut look = *look;
    if let Some(node) = widget.node() {
        if let Some(theme) = node.theme {
            look.set_theme(theme);
        }
        let bounds = room.give(node, &look);
        if bounds != node.bounds {
            effects.damage(&node.bounds, &look);
            effects.damage(&bounds, &look);
            node.bounds = bounds;
        }
    }
    arrange(widget, &look, room, Some(effects));
}

/// What a widget asks for, within `room`; `None` if it is hidden.
fn measure<A>(widget: &mut dyn Widget<A>, look: &Look, mut room: [i32; 2]) -> Option<[Wish; 2]> {
    let mut look = *look;
    let mut own = [Wish::default(); 2];
    if let Some(node) = widget.node() {
        if !node.is_visible() {
            return None;
        }
        if let Some(theme) = node.theme {
            look.set_theme(theme);
        }
        for axis in AXES {
            let wish = &mut own[axis];
            wish.align = node.align[axis];
            let size = match node.length[axis] {
                Length::Content => continue,
                Length::Fill(weight) => {
                    wish.weight = weight.into();
                    continue;
                }
                Length::Fixed(dots) => look.units(dots.into(), axis).max((dots > 0).into()),
                Length::Text(count) if axis == 0 => look.text_width("0") * i32::from(count),
                Length::Text(count) => look.line_height() * i32::from(count),
            };
            wish.fixed = true;
            room[axis] = room[axis].min(size);
        }
    }
    let content = widget.measure(&look, Extent::new(room[0], room[1]));
    let children = arrange(widget, &look, Room { start: [0; 2], size: room }, None);
    for axis in AXES {
        let (wish, content) = (&mut own[axis], [content.width, content.height][axis]);
        wish.size = room[axis];
        if !wish.fixed {
            wish.size = content.max(children[axis].size).min(wish.size);
            if wish.weight == 0 {
                wish.weight = children[axis].weight;
            }
        }
    }
    Some(own)
}

/// Returns what the children ask for together and, given `effects`, also places them.
fn arrange<A>(
    parent: &mut dyn Widget<A>,
    look: &Look,
    mut room: Room,
    mut effects: Option<&mut Effects<A>>,
) -> [Wish; 2] {
    let flow = parent.flow(look);
    let main = usize::from(flow.axis);
    let mut edges = [0; 2];
    for axis in AXES {
        let [before, after] = flow.border[axis];
        let padding = look.units(flow.padding[axis].into(), axis);
        edges[axis] = 2 * padding + i32::from(before) + i32::from(after);
        room.start[axis] += padding + i32::from(before);
        room.size[axis] = (room.size[axis] - edges[axis]).max(0);
    }
    let gap = look.units(flow.gap.into(), main).max((main == 0 && flow.gap > 0).into());
    // Heights can depend on widths, so a row shares out its room even when only measuring.
    let mut shares = Shares::default();
    if main == 0 || effects.is_some() {
        shares = Shares::new(parent, look, &flow, gap, room.size);
    }

    let mut total = [Wish::default(); 2];
    let mut next_gap = 0;
    for index in 0..MAX_CHILDREN {
        let Some(child) = parent.child(index) else { break };
        let mut slot = Room::default();
        if let Some(mut wishes) = measure(child, look, room.size) {
            slot = room;
            if let Some(wish) = wishes.get(main) {
                total[main].size += next_gap + wish.size;
                let (start, size) = shares.take(wish, next_gap, room.size[main]);
                (slot.start[main], slot.size[main], next_gap) =
                    (room.start[main] + start, size, gap);
                if main == 0 && size != wish.size {
                    wishes = measure(child, look, slot.size).unwrap_or(wishes);
                }
            }
            for axis in AXES {
                let wish = &wishes[axis];
                total[axis].weight |= i32::from(wish.weight > 0);
                if axis != main {
                    total[axis].size = total[axis].size.max(wish.size);
                    let align = wish.align.or(flow.align);
                    if wish.weight == 0 && (wish.fixed || align.is_some()) {
                        let spare = slot.size[axis] - wish.size;
                        slot.start[axis] += align.unwrap_or_default().offset(spare);
                        slot.size[axis] = wish.size;
                    }
                }
            }
        }
        if let Some(effects) = &mut effects {
            place(child, look, slot, effects);
        }
    }
    total[0].size += edges[0];
    total[1].size += edges[1];
    total
}

/// Hands out the length of a row or a column, child by child.
#[derive(Default)]
struct Shares {
    cursor: i32,
    /// The room left for the filling children still to come, and their weights.
    spare: i32,
    weights: i32,
}

impl Shares {
    fn new<A>(
        parent: &mut dyn Widget<A>,
        look: &Look,
        flow: &Flow,
        gap: i32,
        room: [i32; 2],
    ) -> Self {
        let main = usize::from(flow.axis);
        let mut this = Self::default();
        let Some(length) = room.get(main) else { return this };
        this.spare = length + gap;
        for index in 0..MAX_CHILDREN {
            let Some(child) = parent.child(index) else { break };
            if let Some(wishes) = measure(child, look, room) {
                let wish = &wishes[main];
                this.weights += wish.weight;
                this.spare -= gap + if wish.weight == 0 { wish.size } else { 0 };
            }
        }
        this.spare = this.spare.max(0);
        if this.weights == 0 {
            this.cursor = flow.justify.offset(this.spare);
        }
        this
    }

    /// The start and the length of the next child.
    fn take(&mut self, wish: &Wish, gap: i32, length: i32) -> (i32, i32) {
        let mut size = wish.size;
        if wish.weight > 0 && self.weights >= wish.weight {
            size = divide((self.spare * wish.weight) as u32, self.weights as u32).0 as i32;
            self.spare -= size;
            self.weights -= wish.weight;
        }
        let start = (self.cursor + gap).min(length);
        self.cursor = (start + size).min(length);
        (start, self.cursor - start)
    }
}
