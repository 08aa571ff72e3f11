//! `include_image!`.

mod dots;
mod options;

pub(crate) use options::Options;

use image::{ImageError, ImageReader, Limits, RgbaImage};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::{
    env, fs,
    io::{Cursor, ErrorKind},
    path::{Path, PathBuf},
};
use syn::{Error, Result};

/// Far more than any panel has, and small enough to convert quickly.
const MAX_SIDE: u32 = 4096;

pub(crate) fn include(options: &Options) -> Result<TokenStream> {
    let Options { krate, file, .. } = options;
    let path =
        PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(file.value());
    let fail = |cause: &str| {
        Error::new(file.span(), format!("cannot include the picture `{}`: {cause}", file.value()))
    };
    let picture = read(&path).map_err(|cause| fail(&cause))?;
    let path = path.to_str().ok_or_else(|| fail("its full path is not UTF-8"))?;
    let (bytes, width) = (Literal::byte_string(&dots::pack(&picture, options)), picture.width());
    Ok(quote! {{
        // Tells cargo to rebuild when the file changes. It is not linked.
        const _: &[u8] = ::core::include_bytes!(#path);
        const { #krate::Bitmap::new(#bytes, #width) }
    }})
}

fn read(path: &Path) -> std::result::Result<RgbaImage, String> {
    let mut bytes = fs::read(path).map_err(|error| match error.kind() {
        ErrorKind::NotFound => format!(
            "there is no file {}; the path starts at the folder of the crate's Cargo.toml",
            path.display()
        ),
        _ => format!("{}: {error}", path.display()),
    })?;
    if bytes.is_empty() {
        return Err("the file is empty".into());
    }
    let black_is_a_gap = reserve_black(&mut bytes).is_some();
    let mut reader =
        ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|e| e.to_string())?;
    let mut limits = Limits::default();
    (limits.max_image_width, limits.max_image_height) = (Some(MAX_SIDE), Some(MAX_SIDE));
    reader.limits(limits);
    let is_known = reader.format().is_some_and(|format| format.reading_enabled());
    match reader.decode() {
        Ok(picture) if picture.width() == 0 || picture.height() == 0 => {
            Err("it has no dots".into())
        }
        Ok(picture) => {
            let mut picture = picture.into_rgba8();
            for color in picture.pixels_mut().filter(|color| color.0[..3] == [0; 3]) {
                color[3] *= u8::from(!black_is_a_gap);
            }
            Ok(picture)
        }
        Err(_) if !is_known => Err("its content is not PNG, BMP, GIF or PBM".into()),
        Err(ImageError::Limits(_)) => Err(format!("a side is over {MAX_SIDE} dots; scale it down")),
        Err(ImageError::IoError(error)) if error.kind() == ErrorKind::UnexpectedEof => {
            Err("the file is cut short".into())
        }
        Err(error) => Err(format!("the file is damaged or unsupported ({error})")),
    }
}

/// The decoder makes the dots that a run-length coded BMP skips pure black, where they should
/// be background. In such a file this tints the palette unnoticeably, to tell the two apart.
fn reserve_black(file: &mut [u8]) -> Option<()> {
    let word = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?) as usize);
    let (dots, header, compression) = (word(10)?, word(14)?, word(30)?);
    if !file.starts_with(b"BM") || header < 40 || !matches!(compression, 1 | 2) {
        return None;
    }
    file.get_mut(header.checked_add(14)?..dots)?.iter_mut().step_by(4).for_each(|blue| *blue |= 1);
    Some(())
}
