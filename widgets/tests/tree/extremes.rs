//! What a widget may pass to the painter without a panic, a hang or a dot outside its bounds.

use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::{
    embedded_graphics::{mono_font::ascii::FONT_6X9, pixelcolor::BinaryColor, prelude::*},
    prelude::*,
};
use fastrand::Rng;

static FONTS: [Font; 4] =
    [fonts::FONT_5X8, fonts::FONT_10X20, Font::seven_segment::<21>(), Font::mono(&FONT_6X9)];

fn number(rng: &mut Rng) -> i32 {
    let near = [i32::MIN, i32::MIN, i32::MAX, i32::MAX, 0, 20, 1 << 30, -1 << 30][rng.usize(..8)];
    near.saturating_add(rng.i32(-12..12))
}

fn area(rng: &mut Rng) -> Rect {
    Rect { left: number(rng), top: number(rng), right: number(rng), bottom: number(rng) }
}

struct Scribble(Node, u64);

impl Widget<()> for Scribble {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.0)
    }

    fn update(&mut self, cx: &mut Context<'_, ()>) {
        cx.damage(&area(&mut Rng::with_seed(self.1)));
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let rng = &mut Rng::with_seed(self.1);
        let (area, x, y, text) = (area(rng), number(rng), number(rng), "21.5°C 温度");
        let (ink, count) = ([Ink::On, Ink::Off, Ink::Invert][rng.usize(..3)], x as usize);
        painter.set_font(&FONTS[rng.usize(..FONTS.len())]);
        painter.fill(&area, ink);
        painter.fill_rounded(&area, ink);
        painter.outline_rounded(&area, ink);
        painter.dim(&area);
        painter.scroll_bar(&area, y as usize, number(rng) as usize, count);
        painter.within(&area).text(x, y, text, ink);
        painter.text(x, y, text, ink);
        painter.text_cut(&area, text, ink);
        for align in [Align::Start, Align::Center, Align::End] {
            painter.text_in(&area, text, align, ink);
        }
        assert!(painter.look().fit(text, x).1 <= x.max(0));
        if let Some(canvas) = painter.canvas() {
            canvas.dot(x, y, ink);
            canvas.blit(&area, &[0xA5; 40], count, ink);
            canvas.blit(&area, &[0xA5; 40], rng.usize(..3), ink);
            canvas.blit_strip(x, y, &[0xA5; 40], ink);
            let Ok(()) = canvas.fill_solid(&area.into(), BinaryColor::On);
        }
    }
}

#[derive(Widget)]
#[widget(overlay, padding = 8)]
struct Inset(Scribble);

#[test]
fn any_coordinates_stay_inside_the_bounds() {
    for lcd in [Lcd::pixels(48, 40), Lcd::cells(24, 24).with_reverse_video()] {
        let mut ui = Harness::bare(Inset(Scribble(Node::new(), 0)), lcd);
        for seed in 0..4000 {
            let picture = ui.change(|inset| inset.0 = Scribble(Node::new(), seed)).picture();
            let (width, height) = (picture.width() as i32, picture.height() as i32);
            let inside = picture.crop(Rect::new(0, 0, width, height).inset(5, 8));
            assert_eq!(inside.lit_count(), picture.lit_count(), "seed {seed}");
        }
    }
}
