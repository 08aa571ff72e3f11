//! No stale pixel, and no needless one. The harness compares each frame with a fresh render.

use crate::block::Block;
use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::prelude::*;

#[derive(Widget)]
struct Group {
    node: Node,
    flow: Flow,
    blocks: [Block; 3],
    label: Label,
}

impl Group {
    fn new(flow: Flow) -> Self {
        let blocks = [Block::button('a'), Block::new(20, 7), Block::button('b')];
        Self { node: Node::new(), flow, blocks, label: Label::new("Label") }
    }
}

#[derive(Widget)]
#[widget(gap = 1, align = start)]
struct Screen {
    groups: [Group; 3],
}

fn screen() -> Screen {
    Screen {
        groups: [Flow::row().gap(2), Flow::column().padding(1), Flow::overlay()].map(Group::new),
    }
}

#[test]
fn a_widget_that_moves_shrinks_or_hides_damages_only_where_it_was_and_is() {
    let mut ui = Harness::bare(screen(), Lcd::pixels(128, 64));
    ui.change(|screen| screen.groups[0].node.set_size(Length::FILL, Length::Content));
    let old = ui.widget().groups[0].label.bounds();
    ui.change(|screen| screen.groups[0].label.set_text("Lab"));
    assert_eq!(ui.activity().damage(), [old]);

    let old = ui.widget().groups[0].label.bounds();
    ui.change(|screen| screen.groups[0].label.set_offset(40, 0));
    assert_eq!(
        ui.activity().damage(),
        [old, Rect { left: old.left + 40, right: old.right + 40, ..old }]
    );

    let old = ui.widget().groups[0].label.bounds();
    ui.change(|screen| screen.groups[0].label.set_visible(false));
    assert_eq!(ui.activity().damage(), [old]);
    assert_eq!(ui.render().activity().damage(), []);
}

#[test]
fn any_change_of_the_tree_leaves_what_a_fresh_render_gives() {
    let mut rng = fastrand::Rng::with_seed(7);
    for lcd in [Lcd::pixels(128, 64), Lcd::pixels(13, 5), Lcd::cells(20, 4).with_reverse_video()] {
        let mut ui = Harness::bare(screen(), lcd);
        let mut spare = screen();
        for _ in 0..3000 {
            ui.fuzz(rng.u64(..), 1).change(|screen| mutate(screen, &mut spare, &mut rng));
            if rng.u8(..4) == 0 {
                ui.assert_layout_is_current();
            }
        }
    }
}

fn mutate(screen: &mut Screen, spare: &mut Screen, rng: &mut fastrand::Rng) {
    let mut length = || match rng.u8(..5) {
        0 => Length::Fixed(rng.u16(..) >> rng.u32(..16)),
        1 => Length::Fill(rng.u8(..) >> rng.u32(..8)),
        2 => Length::Text(rng.u8(..4)),
        _ => Length::Content,
    };
    let (width, height) = (length(), length());
    let (x, y) = (rng.i16(..) >> rng.u32(..16), rng.i16(..) >> rng.u32(8..16));
    let group = &mut screen.groups[rng.usize(..3)];
    let block = &mut group.blocks[rng.usize(..3)];
    match rng.u8(..14) {
        0 => block.set_size(width, height),
        1 => block.set_offset(x, y),
        2 => block.set_visible(rng.bool()),
        3 => block.set_enabled(rng.bool()),
        4 => block.resize(Extent::new(rng.i32(..) >> rng.u32(..32), y.into())),
        5 => *block = Block::button('c'),
        6 => block.focus(),
        7 => group.node.set_visible(rng.u8(..4) > 0),
        8 => group.node.set_enabled(rng.u8(..4) > 0),
        9 => group.node.set_size(width, height),
        10 => group.label.set_text(["", "21°C", "A much longer text"][rng.usize(..3)]),
        11 => group.blocks.swap(0, 2),
        12 => *group = Group::new(Flow::row().justify(Align::Center)),
        _ => core::mem::swap(screen, spare),
    }
}
