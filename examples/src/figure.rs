//! Makes the pictures of the manual, as golden images in `docs/images`.
//!
//! The manual's own code blocks call these functions, so a picture shows the code beside it.

extern crate std;

use dotpanel_sim::{Harness, Lcd, Picture};
use dotpanel_widgets::{Canvas, prelude::*};
use std::{format, vec::Vec};

/// The dots from a display's picture to the outside of its bezel.
const BEZEL: i32 = 3;
/// The dots between two displays.
const GAP: i32 = 4;
const COLUMN: Flow = Flow::column().gap(3).padding(1);

/// What one display shows.
#[derive(Debug)]
pub struct Shot {
    size: Extent,
    /// Where each dot is, with the gaps between cells counted, and whether it is lit.
    dots: Vec<(i32, i32, bool)>,
    has_cells: bool,
}

impl Shot {
    /// A display of `width` by `height` dots, in cells of 5 by 8 if it `has_cells`.
    pub fn new(width: u32, height: u32, has_cells: bool, lit: impl Fn(u32, u32) -> bool) -> Self {
        let spread = |at: u32, cell: u32| (at + if has_cells { at / cell } else { 0 }) as i32;
        let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        Self {
            size: Extent::new(spread(width - 1, 5) + 1, spread(height - 1, 8) + 1),
            dots: places.map(|(x, y)| (spread(x, 5), spread(y, 8), lit(x, y))).collect(),
            has_cells,
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>, left: i32, scale: i32) {
        let [width, height] = [self.size.width, self.size.height].map(|n| (n + 2 * BEZEL) * scale);
        canvas.outline(&Rect::new(left * scale, 0, width, height), Ink::On);
        for &(x, y, lit) in &self.dots {
            let (x, y) = ((left + BEZEL + x) * scale, (BEZEL + y) * scale);
            if lit {
                canvas.fill(&Rect::new(x, y, scale, scale), Ink::On);
            } else if self.has_cells && (x + y) % (2 * scale) == 0 {
                canvas.dot(x + 1, y + 1, Ink::On);
            }
        }
    }
}

impl From<Picture> for Shot {
    fn from(picture: Picture) -> Self {
        let has_cells = !picture.text_rows().is_empty();
        Self::new(picture.width(), picture.height(), has_cells, |x, y| picture.is_lit(x, y))
    }
}

/// Displays side by side, enlarged.
struct Sheet<'a> {
    node: Node,
    shots: &'a [Shot],
    scale: i32,
}

impl Widget<()> for Sheet<'_> {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let Some(canvas) = painter.canvas() else { return };
        let mut left = 0;
        for shot in self.shots {
            shot.paint(canvas, left, self.scale);
            left += shot.size.width + 2 * BEZEL + GAP;
        }
    }
}

/// Compares `shots`, side by side, with the picture of this name.
pub fn sheet(name: &str, shots: &[Shot]) {
    let width = shots.iter().map(|shot| shot.size.width + 2 * BEZEL + GAP).sum::<i32>() - GAP;
    let height = shots.iter().map(|shot| shot.size.height + 2 * BEZEL).max().unwrap_or(0);
    let scale = if height > 100 { 2 } else { 3 };
    let lcd = Lcd::pixels((width * scale) as u16, (height * scale) as u16);
    let path = format!("{}/../docs/images/{name}.png", env!("CARGO_MANIFEST_DIR"));
    Harness::view(Sheet { node: Node::new(), shots, scale }, lcd).assert_golden(path);
}

/// Borrowed widgets, so that one display after another can show them.
struct Lent<'a, 'b, A>(&'a mut [&'b mut dyn Widget<A>], Flow);

impl<A> Widget<A> for Lent<'_, '_, A> {
    fn node(&mut self) -> Option<&mut Node> {
        None
    }

    fn child(&mut self, index: usize) -> Option<&mut dyn Widget<A>> {
        Some(*self.0.get_mut(index)?)
    }

    fn flow(&self, _: &Look) -> Flow {
        self.1
    }
}

/// `keys` go to the graphic panel. Moving on to the module ends any edit, so those after a `|` go there.
fn both<A>(
    name: &str,
    size: (u16, u8),
    keys: &str,
    widgets: &mut [&mut dyn Widget<A>],
    flow: Flow,
) {
    let (first, second) = keys.split_once('|').unwrap_or((keys, ""));
    let dots = Harness::bare(Lent(widgets, flow), Lcd::pixels(128, size.0)).keys(first).picture();
    let module = Lcd::hd44780(&format!("20x{}", size.1));
    let cells = Harness::bare(Lent(widgets, flow), module).keys(second).picture();
    sheet(name, &[dots.into(), cells.into()]);
}

/// A column of `widgets` after `keys`, on a graphic panel and on an HD44780. `size` is the height
/// of each, in dots and in rows.
pub fn column<A>(name: &str, size: (u16, u8), keys: &str, widgets: &mut [&mut dyn Widget<A>]) {
    both(name, size, keys, widgets, COLUMN);
}

/// A whole screen after `keys`, at 128x64 and on a 20x4 HD44780.
pub fn screen<A>(name: &str, keys: &str, widget: &mut dyn Widget<A>) {
    both(name, (64, 4), keys, &mut [widget], Flow::overlay());
}

/// The same for an app.
pub fn app<T: App>(name: &str, keys: &str, make: impl Fn() -> T) {
    let displays = [Lcd::pixels(128, 64), Lcd::hd44780("20x4")];
    sheet(name, &displays.map(|lcd| Harness::new(make(), lcd).keys(keys).picture().into()));
}

/// A column of `widgets` on a graphic panel alone.
pub fn dots<A>(name: &str, height: u16, widgets: &mut [&mut dyn Widget<A>]) {
    let picture = Harness::bare(Lent(widgets, COLUMN), Lcd::pixels(128, height)).picture();
    sheet(name, &[picture.into()]);
}
