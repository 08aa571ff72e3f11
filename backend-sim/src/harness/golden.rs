//! Comparison with stored pictures.

use crate::{
    Error, Picture,
    error::{Result, bail},
};
use std::{env, fs, path::Path};

const UPDATE: &str = "DOTPANEL_UPDATE_GOLDENS";

pub(super) fn check(picture: &Picture, path: &Path) -> Result {
    let (diff, new) = (path.with_extension("diff.png"), path.with_extension("new.png"));
    let is_text = match path.extension().and_then(|extension| extension.to_str()) {
        Some("png") => false,
        Some("txt") => picture.file_kind(path).map(|_| true)?,
        _ => bail!("{}: the name of a golden image must end in .png or .txt", path.display()),
    };
    let compared =
        if is_text { compare_text(picture, path) } else { compare(picture, path, &diff) };
    if let Err(problem) = compared {
        if env::var_os(UPDATE).is_none_or(|value| value.is_empty() || value == "0") {
            picture.save(&new)?;
            bail!(
                "{problem}\nLook at {}. If it is right, run again with {UPDATE}=1.",
                new.display()
            );
        }
        if is_text { picture.save(path) } else { picture.save_unscaled(path) }?;
    }
    // What an earlier failure left behind, if anything.
    let _ = (fs::remove_file(diff), fs::remove_file(new));
    Ok(())
}

fn compare(picture: &Picture, path: &Path, diff: &Path) -> Result {
    let golden = Picture::open(path)?;
    if *picture != golden {
        picture.save_difference(&golden, diff)?;
        bail!(
            "{}: {}\n{} shows extra dots in red and missing ones in blue.",
            path.display(),
            picture.describe_difference(&golden),
            diff.display(),
        );
    }
    Ok(())
}

fn compare_text(picture: &Picture, path: &Path) -> Result {
    let golden = fs::read_to_string(path).map_err(|error| Error::in_file(path, error))?;
    let shown = picture.text_rows();
    // Editors strip the spaces at the end of a line.
    if !golden.lines().map(str::trim_end).eq(shown.iter().map(|row| row.trim_end())) {
        bail!(
            "{}: expected\n{golden}\nbut the display shows\n{}",
            path.display(),
            shown.join("\n")
        );
    }
    Ok(())
}
