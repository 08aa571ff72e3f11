//! Small crates that use this one, as a user's would.

use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

pub(crate) struct Project(pub(crate) PathBuf);

impl Project {
    /// `dependency` is a line of `Cargo.toml`, in which `PATH` says where this crate is.
    pub(crate) fn new(name: &str, dependency: &str) -> Self {
        let project = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects").join(name));
        fs::remove_dir_all(&project.0).ok();
        fs::create_dir_all(project.0.join("src/bin")).unwrap();
        let widgets = env!("CARGO_MANIFEST_DIR");
        let dependency = dependency.replace("PATH", &format!("path = '{widgets}'"));
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
             [dependencies]\n{dependency}"
        );
        project.write("Cargo.toml", manifest);
        // The same versions as the workspace, which are at hand without a network.
        project.write("Cargo.lock", fs::read(Path::new(widgets).join("../Cargo.lock")).unwrap());
        project
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), content).unwrap();
    }

    /// Runs cargo from another folder, to which no path must be relative.
    pub(crate) fn cargo(&self, arguments: &[&str]) -> Output {
        Command::new(env!("CARGO"))
            .args(arguments)
            .args(["--offline", "--color=never", "--manifest-path"])
            .arg(self.0.join("Cargo.toml"))
            .env("CARGO_TARGET_DIR", self.0.with_file_name("target"))
            .output()
            .unwrap()
    }
}
