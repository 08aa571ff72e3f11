//! Where things are, and which crates there are.

use crate::shell::{Run, cargo};
use anyhow::{Context, Result};
use serde_json::Value;
use std::{
    fs,
    path::{Path, PathBuf},
};

pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

/// A folder under `target/`, made if need be.
pub(crate) fn output(name: &str) -> Result<PathBuf> {
    let folder = root().join("target").join(name);
    fs::create_dir_all(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
    Ok(folder)
}

/// A member of a workspace.
pub(crate) struct Crate {
    pub(crate) name: String,
    pub(crate) version: String,
    /// All but `default`.
    pub(crate) features: Vec<String>,
    pub(crate) is_published: bool,
    pub(crate) is_no_std: bool,
}

/// The members of the workspace in `folder`, which is relative to the root.
pub(crate) fn crates(folder: &str) -> Result<Vec<Crate>> {
    let json =
        cargo("metadata --no-deps --format-version 1").current_dir(root().join(folder)).read()?;
    let metadata: Value = serde_json::from_str(&json)?;
    let packages = metadata["packages"].as_array().into_iter().flatten();
    packages.map(|package| parse(package).context("cannot read cargo's metadata")).collect()
}

/// The crates that users get.
pub(crate) fn published() -> Result<Vec<Crate>> {
    Ok(crates(".")?.into_iter().filter(|member| member.is_published).collect())
}

fn parse(package: &Value) -> Option<Crate> {
    let library = package["targets"].as_array()?.iter().find(|target| target["kind"][0] == "lib");
    let source = library.and_then(|target| fs::read_to_string(target["src_path"].as_str()?).ok());
    let features = package["features"].as_object()?.keys();
    Some(Crate {
        name: package["name"].as_str()?.to_owned(),
        version: package["version"].as_str()?.to_owned(),
        features: features.filter(|name| *name != "default").cloned().collect(),
        is_published: package["publish"].is_null(),
        is_no_std: source.is_some_and(|text| text.lines().any(|line| line == "#![no_std]")),
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_device_crates_and_their_features_are_found() {
        let crates = super::crates(".").unwrap();
        let find = |name| crates.iter().find(|found| found.name == name).unwrap();
        for name in ["core", "widgets", "t6963c", "hd44780", "examples"] {
            assert!(find(format!("dotpanel-{name}")).is_no_std, "{name}");
        }
        assert!(!find("dotpanel-emulator".into()).is_no_std);
        assert!(find("dotpanel-core".into()).features.contains(&"touch".into()));
    }
}
