//! What [`font!`](crate::font) expands to: u8g2's compressed glyphs become rows of bytes at
//! compile time. Not part of the public API.
//!
//! All of it runs in the compiler, where a panic is a build error.

pub use super::faces::{Narrow, Wide};
use super::{
    Face, Font,
    u8g2_format::{Bits, Glyphs, Metrics, Shape},
};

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
            const PLAN: unpack::Plan = unpack::Plan::new(DATA, POINTS, &KEEP);
            const TABLES: unpack::Tables<{ PLAN.ranges }, { PLAN.starts }, { PLAN.bytes }> =
                unpack::Tables::new(DATA, POINTS, &KEEP, PLAN);
            static WIDE: unpack::Wide = PLAN.wide(&TABLES.ranges, &TABLES.starts, &TABLES.bytes);
            static NARROW: unpack::Narrow =
                PLAN.narrow(&TABLES.ranges, &TABLES.starts, &TABLES.bytes);
            PLAN.font(&WIDE, &NARROW)
        };
        FONT
    }};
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

/// Which face a font gets, and the sizes of its tables.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "see the fields of `Wide`")]
pub struct Plan {
    pub ranges: usize,
    pub starts: usize,
    pub bytes: usize,
    metrics: Metrics,
    /// The advance of all glyphs, if they suit [`Narrow`].
    narrow: Option<i32>,
    widest: i32,
}

impl Plan {
    /// Plans for the glyphs of `data` for which `keep` is true. The full stop and the colon
    /// come from the font `points`.
    pub const fn new(data: &[u8], points: &[u8], keep: &[bool]) -> Self {
        let metrics = Metrics::of(data);
        let mut plan = Self { ranges: 0, starts: 1, bytes: 0, metrics, narrow: None, widest: 0 };
        let mut kept = Kept::new(data, points, keep);
        let (mut advance, mut is_narrow) = (-1, metrics.height <= 16 && metrics.left == 0);
        while let Some((starts_range, _, mut bits)) = kept.next() {
            let shape = bits.shape();
            is_narrow &= plan.strips(shape) <= 1 && (advance < 0 || advance == shape.advance);
            advance = shape.advance;
            plan.ranges += starts_range as usize;
            plan.count(shape);
        }
        assert!(plan.ranges > 0, "the font has none of the characters to keep");
        plan.count(plan.missing_box());
        if is_narrow && metrics.box_width < 8 && plan.bytes < 0x1000 {
            plan.narrow = Some(advance);
        } else {
            plan.bytes += 3 * (plan.starts - 1);
        }
        assert!(
            plan.bytes <= 0xFFFF,
            "the font unpacks to over 64 KB: name the characters to keep, or use Font::u8g2"
        );
        plan
    }

    /// The face for any glyphs.
    pub const fn wide(
        self,
        ranges: &'static [[u16; 2]],
        starts: &'static [u16],
        bytes: &'static [u8],
    ) -> Wide {
        Wide { ranges, starts, bytes, left: self.metrics.left }
    }

    /// The face for small glyphs.
    pub const fn narrow(
        self,
        ranges: &'static [[u16; 2]],
        starts: &'static [u16],
        bytes: &'static [u8],
    ) -> Narrow {
        let advance = if let Some(advance) = self.narrow { advance } else { 0 };
        Narrow { ranges, starts, bytes, advance }
    }

    /// The finished font. Only the face that it uses is linked.
    pub const fn font(self, wide: &'static Wide, narrow: &'static Narrow) -> Font {
        let Metrics { height, baseline, cap_height, left, .. } = self.metrics;
        let face: &dyn Face = if self.narrow.is_some() { narrow } else { wide };
        Font::new(face, height, baseline, cap_height, super::byte((self.widest - left) as u32))
    }

    const fn count(&mut self, shape: Shape) {
        self.starts += 1;
        self.bytes += (self.strips(shape) * shape.height) as usize;
        if shape.advance > self.widest {
            self.widest = shape.advance;
        }
    }

    const fn strips(&self, shape: Shape) -> i32 {
        let x = shape.x - self.metrics.left;
        if shape.width > 0 && shape.height > 0 && x >= 0 { (x + shape.width + 7) / 8 } else { 0 }
    }

    const fn missing_box(&self) -> Shape {
        let (width, height) = (self.metrics.box_width as i32, self.metrics.cap_height as i32);
        Shape { width, height, x: 0, y: 0, advance: width + 1 }
    }
}

/// The glyphs to keep.
struct Kept<'a> {
    glyphs: Glyphs<'a>,
    points: &'a [u8],
    keep: &'a [bool],
    next_code: i32,
}

impl<'a> Kept<'a> {
    const fn new(data: &'a [u8], points: &'a [u8], keep: &'a [bool]) -> Self {
        Self { glyphs: Glyphs::new(data), points, keep, next_code: -1 }
    }

    /// Whether the glyph starts a run of consecutive codes, its code, and its bits.
    const fn next(&mut self) -> Option<(bool, u16, Bits<'a>)> {
        while let (Some((code, mut bits)), [keep, rest @ ..]) = (self.glyphs.next(), self.keep) {
            self.keep = rest;
            if *keep {
                if code == '.' as u16 || code == ':' as u16 {
                    bits = Glyphs::new(self.points).find(code);
                }
                let starts_range = code as i32 != self.next_code;
                self.next_code = code as i32 + 1;
                return Some((starts_range, code, bits));
            }
        }
        None
    }
}

/// The contents of a face.
#[derive(Debug)]
#[expect(missing_docs, reason = "see the fields of `Wide`")]
pub struct Tables<const RANGES: usize, const STARTS: usize, const BYTES: usize> {
    pub ranges: [[u16; 2]; RANGES],
    pub starts: [u16; STARTS],
    pub bytes: [u8; BYTES],
    plan: Plan,
    glyphs: usize,
    /// Where the strips of the glyph being written start and end.
    strips: usize,
    end: usize,
}

impl<const RANGES: usize, const STARTS: usize, const BYTES: usize> Tables<RANGES, STARTS, BYTES> {
    /// Carries out the plan made from the same arguments.
    pub const fn new(data: &[u8], points: &[u8], keep: &[bool], plan: Plan) -> Self {
        let (ranges, starts, bytes) = ([[0; 2]; RANGES], [0; STARTS], [0; BYTES]);
        let mut this = Self { ranges, starts, bytes, plan, glyphs: 0, strips: 0, end: 0 };
        let (mut kept, mut ranges) = (Kept::new(data, points, keep), 0);
        while let Some((starts_range, code, bits)) = kept.next() {
            if starts_range {
                this.ranges[ranges][0] = code;
                ranges += 1;
            }
            this.ranges[ranges - 1][1] += 1;
            this.push_glyph(bits);
        }
        this.push_missing_box();
        this.starts[STARTS - 1] = if plan.narrow.is_some() { BYTES << 4 } else { BYTES } as u16;
        this
    }

    const fn push_glyph(&mut self, mut bits: Bits<'_>) {
        let shape = bits.shape();
        let (mut dot, dots) = (0, self.begin(shape));
        while dot < dots {
            let (clear, lit) = bits.runs();
            loop {
                dot += clear;
                let end = dot + lit;
                while dot < end && dot < dots {
                    self.light(shape, dot);
                    dot += 1;
                }
                if !bits.repeats() {
                    break;
                }
            }
        }
    }

    const fn push_missing_box(&mut self) {
        let shape = self.plan.missing_box();
        let (mut dot, dots) = (0, self.begin(shape));
        while dot < dots {
            if dot < shape.width || dot >= dots - shape.width || (dot + 1) % shape.width < 2 {
                self.light(shape, dot);
            }
            dot += 1;
        }
    }

    /// Makes room for a glyph, and returns how many dots it has.
    const fn begin(&mut self, shape: Shape) -> i32 {
        let top = self.plan.metrics.baseline as i32 - shape.y - shape.height;
        let top = if top < 0 { 0 } else { top as u8 };
        let (start, strips) = (self.end, self.plan.strips(shape));
        if self.plan.narrow.is_some() {
            self.starts[self.glyphs] = (start as u16) << 4 | top as u16 & 15;
            self.strips = start;
        } else {
            self.starts[self.glyphs] = start as u16;
            self.bytes[start] = shape.advance as u8;
            self.bytes[start + 1] = top;
            self.bytes[start + 2] = if shape.height > 0 { shape.height as u8 } else { 1 };
            self.strips = start + 3;
        }
        self.glyphs += 1;
        self.end = self.strips + (strips * shape.height) as usize;
        if strips > 0 { shape.width * shape.height } else { 0 }
    }

    const fn light(&mut self, shape: Shape, dot: i32) {
        let column = shape.x - self.plan.metrics.left + dot % shape.width;
        let offset = column / 8 * shape.height + dot / shape.width;
        self.bytes[self.strips + offset as usize] |= 0x80 >> (column % 8);
    }
}
