//! Sizes and symbols of a linked image.

use anyhow::{Context, Result};
use object::{
    Endianness, Object, ObjectSymbol,
    elf::PT_LOAD,
    read::elf::{ElfFile32, ProgramHeader},
};
use std::{fs, path::Path};

/// Where RAM starts on a Cortex-M.
pub(crate) const RAM: u32 = 0x2000_0000;

/// A function or a static.
pub(crate) struct Symbol {
    pub(crate) name: String,
    pub(crate) address: u32,
    pub(crate) size: u32,
}

pub(crate) struct Image {
    /// All bytes to be programmed: vectors, code, constants and the first values of statics.
    pub(crate) flash: u32,
    /// The bytes of RAM below the stack.
    pub(crate) statics: u32,
    /// In the order of their addresses, one for each.
    pub(crate) symbols: Vec<Symbol>,
}

impl Image {
    pub(crate) fn load(path: &Path) -> Result<Self> {
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let file = ElfFile32::<Endianness>::parse(&*bytes)?;
        let endian = file.endian();
        let (mut flash, mut statics) = (0, 0);
        for segment in file.elf_program_headers().iter().filter(|s| s.p_type(endian) == PT_LOAD) {
            flash += segment.p_filesz(endian);
            if let Some(offset) = segment.p_vaddr(endian).checked_sub(RAM) {
                statics = statics.max(offset + segment.p_memsz(endian));
            }
        }

        let mut symbols = Vec::new();
        for symbol in file.symbols().filter(|symbol| symbol.size() > 0) {
            let is_thumb = symbol.kind() == object::SymbolKind::Text;
            symbols.push(Symbol {
                name: format!("{:#}", rustc_demangle::demangle(symbol.name()?)),
                address: symbol.address() as u32 & !u32::from(is_thumb),
                size: symbol.size() as u32,
            });
        }
        symbols.sort_by_key(|symbol| symbol.address);
        symbols.dedup_by_key(|symbol| symbol.address);
        Ok(Self { flash, statics, symbols })
    }

    pub(crate) fn symbol(&self, suffix: &str) -> Result<&Symbol> {
        let found = self.symbols.iter().find(|symbol| symbol.name.ends_with(suffix));
        found.with_context(|| format!("the image has no symbol {suffix}"))
    }

    pub(crate) fn name_at(&self, address: u32) -> &str {
        let before = &self.symbols[..self.symbols.partition_point(|s| s.address <= address)];
        before.last().filter(|s| address < s.address + s.size).map_or("(unnamed)", |s| &s.name)
    }
}
