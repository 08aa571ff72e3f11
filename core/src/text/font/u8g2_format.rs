//! Reads u8g2's font format. It runs in the compiler, where a panic is a build error.

/// What a font's header says about all its glyphs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Metrics {
    pub(super) height: u8,
    pub(super) baseline: u8,
    pub(super) cap_height: u8,
    /// How far a glyph reaches left of the pen; zero or less.
    pub(super) left: i32,
    /// The width of the box for a missing character.
    pub(super) box_width: u8,
}

impl Metrics {
    pub(super) const fn of(data: &[u8]) -> Self {
        let (width, height, left) = (data[9], data[10], data[11] as i8 as i32);
        let baseline = height as i32 + data[12] as i8 as i32;
        let baseline = if baseline < 0 { 0 } else { baseline as u8 };
        Self {
            height,
            baseline,
            cap_height: if data[13] < baseline { data[13] } else { baseline },
            left: if left < 0 { left } else { 0 },
            box_width: if height / 2 < width { height / 2 } else { width.saturating_sub(1) },
        }
    }
}

/// A glyph's box relative to the pen on the baseline, and its advance.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) width: i32,
    pub(super) height: i32,
    pub(super) x: i32,
    /// From the baseline up to the glyph's lowest row.
    pub(super) y: i32,
    pub(super) advance: i32,
}

const HEADER: usize = 23;

/// Walks a font's glyphs: first those with one-byte codes, then those with two.
pub(super) struct Glyphs<'a> {
    data: &'a [u8],
    at: usize,
    wide: bool,
}

impl<'a> Glyphs<'a> {
    pub(super) const fn new(data: &'a [u8]) -> Self {
        Self { data, at: HEADER, wide: false }
    }

    const fn word(&self, at: usize) -> u16 {
        if at + 1 < self.data.len() {
            u16::from_be_bytes([self.data[at], self.data[at + 1]])
        } else {
            0
        }
    }

    pub(super) const fn find(mut self, wanted: u16) -> Bits<'a> {
        loop {
            let (code, bits) = self.next().expect("the font lacks a full stop or a colon");
            if code == wanted {
                return bits;
            }
        }
    }

    pub(super) const fn next(&mut self) -> Option<(u16, Bits<'a>)> {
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
pub(super) struct Bits<'a> {
    data: &'a [u8],
    at: usize,
}

impl Bits<'_> {
    /// Reads the head of a glyph.
    pub(super) const fn shape(&mut self) -> Shape {
        let sizes = self.data;
        let (width, height) = (self.unsigned(sizes[4]), self.unsigned(sizes[5]));
        let (x, y, advance) = (self.signed(sizes[6]), self.signed(sizes[7]), self.signed(sizes[8]));
        Shape { width, height, x, y, advance: if advance < 0 { 0 } else { advance } }
    }

    /// Reads the next run of clear dots and the run of lit ones after it.
    pub(super) const fn runs(&mut self) -> (i32, i32) {
        (self.unsigned(self.data[2]), self.unsigned(self.data[3]))
    }

    /// Reads whether the last pair of runs comes again.
    pub(super) const fn repeats(&mut self) -> bool {
        self.unsigned(1) == 1
    }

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
