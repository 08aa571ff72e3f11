//! Reads scripts and traces as editors save them.

use crate::{Error, error::Result};
use std::{fs::File, io::Read, path::Path};

/// The text of a file of at most `max_mib` MiB, with `\n` for every kind of line end.
pub(super) fn read(path: &Path, max_mib: u64) -> Result<String> {
    let failed = |error| Error::in_file(path, format_args!("cannot be read: {error}"));
    let file = File::open(path).map_err(failed)?;
    let (limit, mut bytes) = (max_mib << 20, Vec::new());
    // A pipe or a device has no length to go by.
    if file.metadata().map_err(failed)?.len() > limit
        || file.take(limit + 1).read_to_end(&mut bytes).map_err(failed)? as u64 > limit
    {
        return Err(Error::in_file(
            path,
            format_args!("is larger than the limit of {max_mib} MiB"),
        ));
    }
    let text = decode(&bytes);
    // DOS editors end a file with Ctrl-Z.
    Ok(text.trim_end_matches('\u{1A}').replace("\r\n", "\n").replace('\r', "\n"))
}

/// All words are ASCII, so a legacy code page can only garble comments.
fn decode(bytes: &[u8]) -> String {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect();
        String::from_utf16_lossy(&units)
    };
    let utf32 = |unit: fn([u8; 4]) -> u32| {
        let units = bytes.as_chunks().0.iter().map(|&quad| char::from_u32(unit(quad)));
        units.map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    };
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => utf32(u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    }
}
