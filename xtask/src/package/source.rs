//! The two ways in which a user gets the crates.

use super::write;
use crate::{
    shell::{Run, cargo, command},
    workspace::{published, root},
};
use anyhow::{Context, Result, ensure};
use std::{fs, path::Path};

/// The most that crates.io takes by default is 10 MB; anything near it is a mistake.
const ARCHIVE_LIMIT: u64 = 500_000;

/// Where a product finds Dotpanel.
pub(super) struct Source {
    /// The keys of a dependency in `Cargo.toml`.
    pub(super) dependency: String,
    /// What `.cargo/config.toml` needs for them.
    pub(super) config: String,
}

/// Commits the checkout's files, as they are now, to a new repository in `folder`.
pub(super) fn git(folder: &Path) -> Result<Source> {
    let git = |words: &str| {
        let mut git = command("git", words);
        git.env("GIT_DIR", folder).env("GIT_WORK_TREE", root()).env_remove("GIT_INDEX_FILE");
        // The same files then give the same commit, which cargo has already built.
        for role in ["AUTHOR", "COMMITTER"] {
            git.env(format!("GIT_{role}_NAME"), "xtask").env(format!("GIT_{role}_EMAIL"), "");
            git.env(format!("GIT_{role}_DATE"), "2000-01-01T00:00:00Z");
        }
        git
    };
    command("git", "init --quiet --bare").arg(folder).env_remove("GIT_DIR").run()?;
    git("add --all").run()?;
    let tree = git("write-tree").read()?;
    let commit = git("commit-tree --no-gpg-sign -m Snapshot").arg(tree.trim()).read()?;
    git("update-ref HEAD").arg(commit.trim()).run()?;
    let path = slashed(folder);
    let dependency = format!("git = \"file:///{}\"", path.trim_start_matches('/'));
    Ok(Source { dependency, config: String::new() })
}

/// Unpacks the archives of `cargo package` in `folder`, to stand in for crates.io.
pub(super) fn archives(folder: &Path, target: &Path) -> Result<Source> {
    let crates = published()?;
    let mut package = cargo("package --quiet --allow-dirty --no-verify --exclude-lockfile");
    package.args(crates.iter().flat_map(|member| ["--package", &member.name]));
    package.env("CARGO_TARGET_DIR", target).run()?;

    let mut config = String::from("[patch.crates-io]\n");
    for member in &crates {
        let name = format!("{}-{}", member.name, member.version);
        let archive = target.join(format!("package/{name}.crate"));
        let bytes = fs::read(&archive).with_context(|| format!("no {}", archive.display()))?;
        ensure!(bytes.len() as u64 <= ARCHIVE_LIMIT, "{name}.crate has {} bytes", bytes.len());

        // Cargo dates all files of an archive alike, and would take new ones for those that it
        // has built. So each version of an archive gets a folder of its own.
        let home = folder.join(super::digest(&bytes));
        write(&home.join("archive"), bytes)?;
        command("tar", "-xzf archive").current_dir(&home).run()?;
        let unpacked = home.join(&name);
        for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
            let text = fs::read(unpacked.join(licence)).ok();
            ensure!(text == Some(fs::read(root().join(licence))?), "{name}.crate lacks {licence}");
        }
        ensure!(unpacked.join("README.md").is_file(), "{name}.crate lacks README.md");
        config += &format!("{} = {{ path = \"{}\" }}\n", member.name, slashed(&unpacked));
    }
    Ok(Source { dependency: format!("version = \"{}\"", env!("CARGO_PKG_VERSION")), config })
}

/// A path as URLs and TOML strings take it, on Windows too.
fn slashed(path: &Path) -> String {
    path.to_string_lossy().replace('\\', "/")
}
