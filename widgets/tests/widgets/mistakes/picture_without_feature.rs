//~ `images`
const LOGO: dotpanel_widgets::Bitmap = dotpanel_widgets::include_image!("logo.png");

fn main() {}
