//! A picture from a file, and one drawn with embedded-graphics.

use core::convert::Infallible;
use dotpanel_widgets::embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use dotpanel_widgets::{Bmp, DrawingArea, prelude::*};

/// Checked while compiling: a bad file stops the build.
const LOGO: Bmp<'_> = match Bmp::new(include_bytes!("../../assets/logo.bmp")) {
    Ok(logo) => logo,
    Err(error) => panic!("{}", error.as_str()),
};

#[derive(Debug, Widget)]
#[widget(row, gap = 4, padding = 2)]
pub(super) struct Pictures(Frame<Image<Bmp<'static>>>, Frame<Drawing<Point>>);

impl Pictures {
    pub(super) const fn new() -> Self {
        let level = Drawing::new(Point::new(3, -2), spirit_level).fallback("Level");
        Self(
            Frame::new(Image::new(LOGO).alt("Logo")).title("Image").width(Length::FILL),
            Frame::new(level).title("Drawing"),
        )
    }
}

fn spirit_level(tilt: &Point, area: &mut DrawingArea<'_>) -> Result<(), Infallible> {
    let (middle, size) = (area.bounding_box().center(), area.bounding_box().size);
    let diameter = size.width.min(size.height).saturating_sub(2) | 1;
    for ring in [diameter, diameter >> 1 | 1] {
        let line = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
        Circle::with_center(middle, ring).into_styled(line).draw(area)?;
    }
    let bubble = Circle::with_center(middle + *tilt, diameter >> 2);
    bubble.into_styled(PrimitiveStyle::with_fill(BinaryColor::On)).draw(area)
}
