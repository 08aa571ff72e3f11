//! The slow response of liquid crystal.

use super::{Geometry, Picture};
use image::RgbImage;

/// A response time runs from 10% to 90%, which is this many time constants.
const TIME_CONSTANTS: f32 = 2.2;

/// A picture on its glass, whose dots may still be on their way from earlier pictures.
pub(crate) struct Smear {
    picture: Picture,
    /// How far each dot was lit when the picture came; empty if all were there at once.
    start: Vec<f32>,
    /// The milliseconds since then.
    age: u32,
    /// Whether later pictures fade in.
    pub(crate) is_slow: bool,
}

impl Smear {
    pub(crate) const fn new(picture: Picture, is_slow: bool) -> Self {
        Self { picture, start: Vec::new(), age: 0, is_slow }
    }

    pub(crate) const fn picture(&self) -> &Picture {
        &self.picture
    }

    pub(crate) const fn pass(&mut self, millis: u32) {
        self.age = self.age.saturating_add(millis);
    }

    /// Returns whether the dots differ from the last picture's.
    pub(crate) fn show(&mut self, picture: Picture) -> bool {
        let is_new = picture != self.picture;
        if is_new {
            let dots = (0..picture.height).flat_map(|y| (0..picture.width).map(move |x| (x, y)));
            let start = {
                let share = self.shares(0);
                if self.is_slow { dots.map(|(x, y)| share(x, y)).collect() } else { Vec::new() }
            };
            (self.start, self.age) = (start, 0);
        }
        self.picture = picture;
        is_new
    }

    /// Whether dots are still changing, `later` milliseconds from now.
    pub(crate) fn is_fading(&self, later: u32) -> bool {
        let glass = &self.picture.glass;
        let span = 2 * u32::from(glass.rise_ms.max(glass.fall_ms));
        !self.start.is_empty() && self.age.saturating_add(later) < span
    }

    /// The glass as it looks `later` milliseconds from now.
    pub(crate) fn draw(&self, geometry: &Geometry, later: u32) -> RgbImage {
        let (glass, share) = (&self.picture.glass, self.shares(later));
        geometry.draw(glass.ground, |x, y| glass.shade(share(x, y)))
    }

    /// How far each dot is lit, from 0 to 1.
    fn shares(&self, later: u32) -> impl Fn(u32, u32) -> f32 {
        let (picture, is_fading) = (&self.picture, self.is_fading(later));
        let age = self.age.saturating_add(later) as f32;
        let [to_fall, to_rise] = [picture.glass.fall_ms, picture.glass.rise_ms]
            .map(|time| (-TIME_CONSTANTS * age / f32::from(time)).exp());
        move |x, y| {
            let (goal, to_go) = if picture.is_lit(x, y) { (1.0, to_rise) } else { (0.0, to_fall) };
            if !is_fading {
                return goal;
            }
            goal + (self.start[(y * picture.width + x) as usize] - goal) * to_go
        }
    }
}
