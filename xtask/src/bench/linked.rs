//! Looks in an image for code that should not be there.

use crate::elf::Image;

/// A kind of code, known by parts of its symbols' names.
#[derive(PartialEq)]
pub(super) struct Kind {
    pub(super) name: &'static str,
    patterns: &'static [&'static str],
}

const FORMATTING: Kind = Kind { name: "core::fmt", patterns: &["core::fmt"] };
const FLOATS: Kind = Kind {
    name: "floats",
    patterns: &["::float::", "__aeabi_f", "__aeabi_d", "sf2", "sf3", "df2", "df3", "f32", "f64"],
};
const PANICS: Kind = Kind {
    name: "panics",
    patterns: &["core::panicking", "rust_begin_unwind", "_fail", "unwrap_failed"],
};
pub(super) const CELL_CODE: Kind =
    Kind { name: "cell code", patterns: &["dotpanel_core::cells", "dotpanel_hd44780"] };
pub(super) const PIXEL_CODE: Kind = Kind {
    name: "fonts or canvas",
    patterns: &["::canvas::", "::text::font::", "u8g2", "embedded_graphics", "dotpanel_t6963c"],
};

pub(super) const KINDS: [&Kind; 5] = [&FORMATTING, &FLOATS, &PANICS, &CELL_CODE, &PIXEL_CODE];

/// What a font shrinks to without pixels. Glyphs are reached only through the code of another face.
const EMPTY_FONT: &str = "::NoGlyphs";

/// What one image links.
pub(super) struct Linked {
    pub(super) program: &'static str,
    pub(super) flash: u32,
    /// For each of [`KINDS`], the symbols' names and sizes.
    pub(super) found: [Vec<(String, u32)>; KINDS.len()],
    /// The one kind that it may link; `None` for a peer, which may link all.
    pub(super) needs: Option<&'static Kind>,
}

impl Linked {
    pub(super) fn scan(program: &'static str, image: &Image, needs: Option<&'static Kind>) -> Self {
        let found = KINDS.map(|kind| {
            let is_of_kind = |name: &str| {
                kind.patterns.iter().any(|part| name.contains(part)) && !name.contains(EMPTY_FONT)
            };
            let symbols = image.symbols.iter().filter(|symbol| is_of_kind(&symbol.name));
            symbols.map(|symbol| (symbol.name.clone(), symbol.size)).collect()
        });
        Self { program, flash: image.flash, found, needs }
    }

    pub(super) fn misses(&self) -> Vec<String> {
        let (Some(needs), program) = (self.needs, self.program) else { return Vec::new() };
        let misses = KINDS.iter().zip(&self.found).filter_map(|(&kind, found)| {
            let names: Vec<_> = found.iter().take(3).map(|(name, _)| name.as_str()).collect();
            match (kind == needs, found.is_empty()) {
                (false, false) => {
                    Some(format!("{program} links {}: {}", kind.name, names.join(", ")))
                }
                // Guards against patterns that have gone out of date.
                (true, true) => Some(format!("the search misses {program}'s {}", kind.name)),
                _ => None,
            }
        });
        misses.collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::elf::Symbol;

    fn misses(names: &[&str]) -> Vec<String> {
        let symbol = |name: &&str| Symbol { name: (*name).to_owned(), address: 0, size: 2 };
        let image = Image { flash: 0, statics: 0, symbols: names.iter().map(symbol).collect() };
        Linked::scan("app", &image, Some(&PIXEL_CODE)).misses()
    }

    #[test]
    fn each_unwanted_kind_is_named() {
        let canvas = "dotpanel_core::canvas::Canvas::fill";
        assert!(misses(&[canvas, "__aeabi_uidiv", "__aeabi_memcpy4"]).is_empty());
        assert_eq!(misses(&[]), ["the search misses app's fonts or canvas"]);
        for (kind, name) in [
            ("core::fmt", "core::fmt::write"),
            ("floats", "__aeabi_fmul"),
            ("panics", "core::panicking::panic_bounds_check"),
            ("cell code", "dotpanel_core::cells::Grid::put"),
        ] {
            assert_eq!(misses(&[canvas, name]), [format!("app links {kind}: {name}")]);
        }
    }
}
