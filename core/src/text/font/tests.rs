use super::*;
use crate::{Rect, font, text::fonts::FONT_6X10};
use embedded_graphics::mono_font::iso_8859_1;
use std::{string::String, vec, vec::Vec};
use u8g2_fonts::fonts;

fn art(font: &Font, x: i32, text: &str, width: usize) -> Vec<String> {
    let (stride, height) = (width.div_ceil(8), font.height());
    let mut bytes = vec![0; stride * height as usize];
    let mut canvas = Canvas::new(&mut bytes, stride, Rect::new(0, 0, width as i32, height));
    font.draw(&mut canvas, x, 0, text, Ink::On);
    let dot = |row: &[u8], x: usize| if row[x / 8] << (x % 8) >= 0x80 { '#' } else { '.' };
    bytes.chunks(stride).map(|row| (0..width).map(|x| dot(row, x)).collect()).collect()
}

#[test]
fn a_missing_glyph_is_a_box_and_the_rest_follows() {
    assert_eq!(
        art(&FONT_6X10, 0, "1温°", 18),
        [
            "..................",
            "..#...#####...#...",
            ".##...#...#..#.#..",
            "#.#...#...#...#...",
            "..#...#...#.......",
            "..#...#...#.......",
            "..#...#...#.......",
            "#####.#####.......",
            "..................",
            "..................",
        ]
    );
}

#[test]
fn unpacked_fonts_draw_what_u8g2_draws() {
    macro_rules! check {
        ($($name:ident),*) => {$(
            let (unpacked, packed) = (font!($name), Font::u8g2::<fonts::$name>());
            let text = "Wjq 21.5°C Größe ÅŁż€Я\n\0";
            assert_eq!(unpacked.width(text), packed.width(text), stringify!($name));
            for x in [-37, 0, 5] {
                assert_eq!(art(&unpacked, x, text, 333), art(&packed, x, text, 333));
            }
        )*};
    }
    check!(u8g2_font_4x6_tf, u8g2_font_6x12_t_cyrillic, u8g2_font_luBIS14_tf);
    check!(u8g2_font_helvR08_te, u8g2_font_logisoso32_tn, u8g2_font_9x15_mr);
}

#[test]
fn a_cut_font_keeps_only_what_is_named() {
    let cut = font!(u8g2_font_b10_t_japanese1, '温' | '度' | '0'..='9');
    let whole = Font::u8g2::<fonts::u8g2_font_b10_t_japanese1>();
    assert_eq!(art(&cut, 0, "温度21", 40), art(&whole, 0, "温度21", 40));
    assert_ne!(art(&cut, 0, "A", 8), art(&whole, 0, "A", 8));
}

#[test]
fn a_mono_font_draws_the_same_glyphs() {
    let mono = Font::mono(&iso_8859_1::FONT_6X10);
    assert_eq!(art(&mono, -9, "Größe 21°C", 50), art(&FONT_6X10, -9, "Größe 21°C", 50));
}

#[test]
fn every_character_is_decoded() {
    for character in '\u{80}'..=char::MAX {
        let text = std::format!("a{character}ä");
        assert_eq!(decode(&text, 1), (character.into(), 1 + character.len_utf8()));
    }
}

#[test]
fn far_off_text_draws_nothing() {
    let packed = Font::u8g2::<fonts::u8g2_font_6x10_tf>();
    for font in [FONT_6X10, packed, Font::mono(&iso_8859_1::FONT_6X10)] {
        for x in [i32::MIN, -1000, i32::MAX - 7] {
            assert!(art(&font, x, "far away", 16).iter().all(|row| !row.contains('#')));
        }
    }
}
