//! What [`font!`](crate::font) expands to: u8g2's compressed glyphs become rows of bytes at
//! compile time. Not part of the public API.
//!
//! Everything but [`Unpacked::glyph`] runs in the compiler, where a panic is a build error.

use super::{Face, Font, Pen};

/// Unpacks a font of the `u8g2-fonts` crate at compile time, giving a [`Font`] whose glyphs
/// are copied by rows instead of being decoded dot by dot.
///
/// An optional pattern names the characters to keep; the rest cost no flash. The result must
/// stay under 64 KB: for more use [`Font::u8g2`]. Each u8g2 font has its own licence.
///
/// ```
/// use dotpanel_core::{Font, font};
///
/// static TEXT: Font = font!(u8g2_font_6x13_tf);
/// static CLOCK: Font = font!(u8g2_font_10x20_tf, '0'..='9' | ':');
/// assert_eq!((TEXT.height(), CLOCK.width("12:30")), (13, 50));
/// ```
#[macro_export]
macro_rules! font {
    ($name:ident) => {
        $crate::font!($name, _)
    };
    ($name:ident, $keep:pat $(,)?) => {
        $crate::font!(@unpack $name, $name, $keep)
    };
    (@unpack $name:ident, $points:ident, $keep:pat) => {{
        #[allow(long_running_const_eval, clippy::manual_is_ascii_check)]
        const FONT: $crate::Font = {
            use $crate::text::unpack;
            const DATA: &[u8] =
                <$crate::u8g2_fonts::fonts::$name as $crate::u8g2_fonts::Font>::DATA;
            const POINTS: &[u8] =
                <$crate::u8g2_fonts::fonts::$points as $crate::u8g2_fonts::Font>::DATA;
            const COUNT: usize = unpack::characters::<0>(DATA).1;
            const KEEP: [bool; COUNT] = {
                let characters = unpack::characters::<COUNT>(DATA).0;
                let mut keep = [false; COUNT];
                let mut index = 0;
                while index < COUNT {
                    keep[index] = matches!(characters[index], $keep);
                    index += 1;
                }
                keep
            };
            const SIZES: [usize; 3] = unpack::Tables::<0, 0, 0>::new(DATA, POINTS, &KEEP).sizes;
            const TABLES: unpack::Tables<{ SIZES[0] }, { SIZES[1] }, { SIZES[2] }> =
                unpack::Tables::new(DATA, POINTS, &KEEP);
            static FACE: unpack::Unpacked =
                unpack::Unpacked::new(&TABLES.ranges, &TABLES.starts, &TABLES.bytes, DATA);
            unpack::font(&FACE, DATA, TABLES.widest)
        };
        FONT
    }};
}

/// Glyphs ready for blitting.
#[derive(Debug)]
pub struct Unpacked {
    /// The first code and the length of each run of consecutive characters.
    ranges: &'static [[u16; 2]],
    /// Where each glyph starts in `bytes`, and where the last one ends.
    starts: &'static [u16],
    /// For each glyph its advance, first row and height, then strips 8 dots wide.
    bytes: &'static [u8],
    /// How far the first strip starts from the pen; zero or less.
    left: i32,
}

impl Unpacked {
    /// Bundles the tables made from `data`.
    pub const fn new(
        ranges: &'static [[u16; 2]],
        starts: &'static [u16],
        bytes: &'static [u8],
        data: &[u8],
    ) -> Self {
        Self { ranges, starts, bytes, left: left_edge(data) }
    }
}

impl Face for Unpacked {
    fn glyph(&self, code: u32, pen: Option<&mut Pen<'_, '_>>) -> Option<i32> {
        let (mut ranges, mut index) = (self.ranges, 0);
        loop {
            let ([first, count], rest) = ranges.split_first()?;
            let offset = code.wrapping_sub((*first).into());
            index += offset.min((*count).into()) as usize;
            if offset < (*count).into() {
                break;
            }
            ranges = rest;
        }
        let end = usize::from(*self.starts.get(index + 1)?);
        let glyph = self.bytes.get(usize::from(*self.starts.get(index)?)..end)?;
        let ([advance, top, height], mut strips) = glyph.split_first_chunk()?;
        if let Some(pen) = pen {
            let mut x = pen.x.wrapping_add(self.left);
            // `Tables` never stores a height of zero, so this ends.
            while let Some((rows, rest)) = strips.split_at_checked((*height).into()) {
                pen.canvas.blit_strip(x, pen.y.wrapping_add((*top).into()), rows, pen.ink);
                (x, strips) = (x.wrapping_add(8), rest);
            }
        }
        Some((*advance).into())
    }
}

/// The finished font.
pub const fn font(face: &'static Unpacked, data: &[u8], widest: u8) -> Font {
    let (height, baseline, cap_height) = metrics(data);
    Font::new(face, height, baseline, cap_height, widest)
}

/// Line height, baseline and cap height, from the header.
pub(super) const fn metrics(data: &[u8]) -> (u8, u8, u8) {
    let baseline = data[10] as i32 + data[12] as i8 as i32;
    (data[10], if baseline < 0 { 0 } else { baseline as u8 }, data[13])
}

const fn left_edge(data: &[u8]) -> i32 {
    let left = data[11] as i8 as i32;
    if left < 0 { left } else { 0 }
}

/// The first `N` characters of a font, and how many it has.
pub const fn characters<const N: usize>(data: &[u8]) -> ([char; N], usize) {
    let (mut found, mut count) = (['\0'; N], 0);
    let mut glyphs = Glyphs::new(data);
    while let Some((code, _)) = glyphs.next() {
        if let (true, Some(character)) = (count < N, char::from_u32(code as u32)) {
            found[count] = character;
        }
        count += 1;
    }
    (found, count)
}

/// The contents of an [`Unpacked`]. A first run with empty arrays only finds their `sizes`.
#[derive(Debug)]
#[expect(missing_docs, reason = "see the fields of `Unpacked`")]
pub struct Tables<const RANGES: usize, const STARTS: usize, const BYTES: usize> {
    pub ranges: [[u16; 2]; RANGES],
    pub starts: [u16; STARTS],
    pub bytes: [u8; BYTES],
    pub sizes: [usize; 3],
    pub widest: u8,
}

impl<const RANGES: usize, const STARTS: usize, const BYTES: usize> Tables<RANGES, STARTS, BYTES> {
    /// Unpacks the glyphs of `data` for which `keep` is true. The full stop and the colon come
    /// from the font `points`.
    pub const fn new(data: &[u8], points: &[u8], keep: &[bool]) -> Self {
        let mut this = Self {
            ranges: [[0; 2]; RANGES],
            starts: [0; STARTS],
            bytes: [0; BYTES],
            sizes: [0, 1, 0],
            widest: 0,
        };
        let (mut glyphs, mut index, mut next_code) = (Glyphs::new(data), 0, -1);
        while let Some((code, bits)) = glyphs.next() {
            if keep[index] {
                this.sizes[0] += (code as i32 != next_code) as usize;
                next_code = code as i32 + 1;
                let is_point = code == '.' as u16 || code == ':' as u16;
                this.push_glyph(data, if is_point { Glyphs::new(points).find(code) } else { bits });
                let [ranges, starts, bytes] = this.sizes;
                if BYTES > 0 {
                    let count = this.ranges[ranges - 1][1];
                    this.ranges[ranges - 1] = [code - count, count + 1];
                    this.starts[starts] = bytes as u16;
                }
                this.sizes[1] += 1;
            }
            index += 1;
        }
        assert!(this.sizes[2] > 0, "the font has none of the characters to keep");
        assert!(
            this.sizes[2] <= 0xFFFF,
            "the font unpacks to over 64 KB: name the characters to keep, or use Font::u8g2"
        );
        this
    }

    const fn push_glyph(&mut self, data: &[u8], mut bits: Bits<'_>) {
        let header = bits.data;
        let (width, height) = (bits.unsigned(header[4]), bits.unsigned(header[5]));
        let (x, y) = (bits.signed(header[6]) - left_edge(data), bits.signed(header[7]));
        let advance = bits.signed(header[8]);
        let advance = if advance < 0 { 0 } else { advance };
        let top = metrics(data).1 as i32 - y - height;
        let strips = if width > 0 && height > 0 && x >= 0 { (x + width + 7) / 8 } else { 0 };

        let reach = advance - left_edge(data);
        if reach > self.widest as i32 {
            self.widest = reach as u8;
        }
        let start = self.sizes[2] + 3;
        self.sizes[2] = start + (strips * height) as usize;
        if BYTES == 0 {
            return;
        }
        self.bytes[start - 3] = advance as u8;
        self.bytes[start - 2] = if top < 0 { 0 } else { top as u8 };
        self.bytes[start - 1] = if height > 0 { height as u8 } else { 1 };

        // Runs of clear and lit dots, each pair repeated for as long as a 1 bit follows.
        let (mut dot, dots) = (0, if strips > 0 { width * height } else { 0 });
        while dot < dots {
            let (clear, lit) = (bits.unsigned(header[2]), bits.unsigned(header[3]));
            loop {
                dot += clear;
                let end = dot + lit;
                while dot < end && dot < dots {
                    let column = x + dot % width;
                    let offset = column / 8 * height + dot / width;
                    self.bytes[start + offset as usize] |= 0x80 >> (column % 8);
                    dot += 1;
                }
                if bits.unsigned(1) == 0 {
                    break;
                }
            }
        }
    }
}

const HEADER: usize = 23;

/// Walks a font's glyphs: first those with one-byte codes, then those with two.
struct Glyphs<'a> {
    data: &'a [u8],
    at: usize,
    wide: bool,
}

impl<'a> Glyphs<'a> {
    const fn new(data: &'a [u8]) -> Self {
        Self { data, at: HEADER, wide: false }
    }

    const fn word(&self, at: usize) -> u16 {
        if at + 1 < self.data.len() {
            u16::from_be_bytes([self.data[at], self.data[at + 1]])
        } else {
            0
        }
    }

    const fn find(mut self, wanted: u16) -> Bits<'a> {
        loop {
            let (code, bits) = self.next().expect("the font lacks a full stop or a colon");
            if code == wanted {
                return bits;
            }
        }
    }

    const fn next(&mut self) -> Option<(u16, Bits<'a>)> {
        if !self.wide && self.data[self.at + 1] == 0 {
            // The wide glyphs follow a jump table whose first entry is its own length.
            let table = HEADER + self.word(21) as usize;
            (self.at, self.wide) = (table + self.word(table) as usize, true);
        }
        let code = if self.wide { self.word(self.at) } else { self.data[self.at] as u16 };
        if self.wide && code == 0 {
            return None;
        }
        let length_at = self.at + 1 + self.wide as usize;
        self.at += self.data[length_at] as usize;
        Some((code, Bits { data: self.data, at: (length_at + 1) * 8 }))
    }
}

/// Reads fields of up to 8 bits, lowest bit first.
struct Bits<'a> {
    data: &'a [u8],
    at: usize,
}

impl Bits<'_> {
    const fn unsigned(&mut self, count: u8) -> i32 {
        let byte = self.at / 8;
        let high = if byte + 1 < self.data.len() { self.data[byte + 1] } else { 0 };
        let window = u16::from_le_bytes([self.data[byte], high]) >> (self.at % 8);
        self.at += count as usize;
        window as i32 & ((1 << count) - 1)
    }

    const fn signed(&mut self, count: u8) -> i32 {
        self.unsigned(count) - ((1 << count) >> 1)
    }
}
