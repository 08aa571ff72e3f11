//! Pictures as files.

use super::{Geometry, Picture, Smear};
use crate::{Error, error::Result};
use image::{
    GrayImage, ImageBuffer, Luma, PixelWithColorType,
    codecs::png::{CompressionType, FilterType, PngEncoder},
};
use std::{
    fs::{self, File},
    io::Write,
    path::Path,
};

impl Picture {
    /// Reads an unscaled PNG, such as a golden image, in which dark dots are lit.
    ///
    /// # Errors
    ///
    /// If the file cannot be read or is no PNG.
    pub fn open(path: impl AsRef<Path>) -> std::result::Result<Self, Error> {
        let path = path.as_ref();
        let image = image::open(path).map_err(|error| Error::in_file(path, error))?.into_luma8();
        Ok(Self::from_fn(image.width(), image.height(), |x, y| image[(x, y)].0[0] < 128))
    }

    /// Writes a file of the kind that its extension names, and any folder that it needs.
    ///
    /// - `png`: enlarged, with the colours and gaps of the glass.
    /// - `pbm`: binary and unscaled, 1 for a lit dot.
    /// - `txt`: the rows of a character display, as UTF-8.
    ///
    /// # Errors
    ///
    /// For another extension, for `txt` of a graphic panel, and if writing fails.
    pub fn save(&self, path: impl AsRef<Path>) -> std::result::Result<(), Error> {
        let path = path.as_ref();
        match self.file_kind(path)? {
            FileKind::Png => write_png(
                path,
                &Smear::new(self.clone(), false).draw(&Geometry::new(self, None), 0),
            ),
            FileKind::Pbm => {
                let header = format!("P4\n{} {}\n", self.width, self.height);
                write(path, &[header.as_bytes(), &self.bytes].concat())
            }
            FileKind::Text => write(path, (self.rows.join("\n") + "\n").as_bytes()),
        }
    }

    /// Writes what [`open`](Self::open) reads.
    pub(crate) fn save_unscaled(&self, path: &Path) -> Result {
        let grey = |x, y| Luma([if self.is_lit(x, y) { 0 } else { 255 }]);
        write_png(path, &GrayImage::from_fn(self.width, self.height, grey))
    }

    /// Writes an enlarged PNG with extra dots in red and missing ones in blue.
    pub(crate) fn save_difference(&self, expected: &Self, path: &Path) -> Result {
        const COLORS: [[u8; 3]; 4] = [[245; 3], [0, 90, 255], [230, 0, 0], [150; 3]];
        let (width, height) = (self.width.max(expected.width), self.height.max(expected.height));
        let both = Self {
            has_cell_gaps: self.has_cell_gaps,
            ..Self::from_fn(width, height, |_, _| false)
        };
        let color =
            |x, y| COLORS[2 * usize::from(self.is_lit(x, y)) + usize::from(expected.is_lit(x, y))];
        write_png(path, &Geometry::new(&both, None).draw([255; 3], color))
    }

    pub(crate) fn file_kind(&self, path: &Path) -> Result<FileKind> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let problem = match extension.to_str() {
            Some("png") => return Ok(FileKind::Png),
            Some("pbm") => return Ok(FileKind::Pbm),
            Some("txt") if !self.rows.is_empty() => return Ok(FileKind::Text),
            Some("txt") => {
                "a graphic panel has no rows of text; use .png or .pbm, or a character backend"
            }
            _ => "the name must end in .png, .pbm or, for a character display, .txt",
        };
        Err(Error::in_file(path, problem))
    }
}

pub(crate) enum FileKind {
    Png,
    Pbm,
    Text,
}

pub(crate) fn write_png<P>(path: &Path, image: &ImageBuffer<P, Vec<u8>>) -> Result
where
    P: PixelWithColorType<Subpixel = u8>,
{
    let mut bytes = Vec::new();
    let encoder =
        PngEncoder::new_with_quality(&mut bytes, CompressionType::Default, FilterType::NoFilter);
    image.write_with_encoder(encoder).map_err(|error| Error::in_file(path, error))?;
    write(path, &bytes)
}

fn write(path: &Path, bytes: &[u8]) -> Result {
    create(path)?.write_all(bytes).map_err(|error| Error::in_file(path, error))
}

/// Creates a file, and any folder that it needs.
pub(crate) fn create(path: &Path) -> Result<File> {
    let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
    let file = folder.and_then(|()| File::create(path));
    file.map_err(|error| Error::in_file(path, format_args!("cannot be written: {error}")))
}
