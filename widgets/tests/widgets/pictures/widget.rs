use super::*;
use crate::support::{any_text, assert_incremental_equals_full, assert_still};
use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::{Bitmap, Bmp, prelude::*};

const ARROW: Bitmap = Bitmap::new(&[0x40, 0xE0, 0x40], 3);

fn draw(image: Image<Bitmap>, width: u16, height: u16) -> Art {
    let picture = Harness::view(image, Lcd::pixels(width, height)).picture();
    art(width.into(), height.into(), |x, y| picture.is_lit(x, y))
}

#[test]
fn sits_in_the_middle_of_its_room() {
    assert_eq!(draw(Image::new(ARROW), 7, 3), ["...#...", "..###..", "...#..."]);
    assert_eq!(draw(Image::new(ARROW).inverted(), 7, 3), ["..#.#..", ".......", "..#.#.."]);
    assert_eq!(draw(Image::new(ARROW), 3, 1), ["###"]);
}

#[test]
fn cells_show_its_text_or_give_it_no_room() {
    #[derive(Widget)]
    struct Column(Image<Bitmap>, Image<Bitmap>, Label);
    let column = Column(Image::new(ARROW), Image::new(ARROW).alt("Plus"), Label::new("End"));
    assert_eq!(Harness::view(column, Lcd::cells(6, 2)).picture().text_rows(), [" Plus ", "End   "]);
}

#[test]
fn is_still() {
    assert_still::<_, ()>(Image::new(ARROW), |image| image.set_picture(Bitmap::new(&[0xFF], 8)));
}

#[test]
fn incremental_equals_full() {
    let noise: &[u8] = (0..=255).collect::<Vec<_>>().leak();
    assert_incremental_equals_full::<_, ()>(
        |rng| {
            if rng.bool() {
                Image::new(ARROW).inverted()
            } else {
                Image::new(ARROW).alt(any_text(rng))
            }
        },
        |image, rng| image.set_picture(Bitmap::new(&noise[rng.usize(..=256)..], rng.u32(..40))),
    );
    let files = &*tricky_bmps().leak();
    let any_bmp = |rng: &mut fastrand::Rng| Bmp::new(&files[rng.usize(..files.len())].1).unwrap();
    assert_incremental_equals_full::<_, ()>(
        |rng| Image::new(any_bmp(rng)),
        |image, rng| *image.picture_mut() = any_bmp(rng),
    );
}
