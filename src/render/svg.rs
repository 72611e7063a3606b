//! Pictures as SVG.

use super::picture::{Picture, Shape};

/// Text for XML or HTML, which allow no control characters.
pub fn escape(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', " ");
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub fn write(picture: &Picture) -> String {
    let points = |points: &[(f64, f64)]| {
        points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
    };
    let shape = |shape: &Shape| match shape {
        Shape::Path(path) => format!("<polyline points=\"{}\" fill=\"none\" stroke=\"#556\"/>", points(path)),
        Shape::Arrowhead(corners) => format!("<polygon points=\"{}\" fill=\"#556\"/>", points(corners)),
        Shape::Tile { centre: (x, y), size: (width, height), colour: [r, g, b], rounded } => format!(
            "<rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{height}\" fill=\"#{r:02x}{g:02x}{b:02x}\"{}/>",
            (x - width / 2.0).round(),
            (y - height / 2.0).round(),
            if *rounded { " rx=\"6\"" } else { "" }
        ),
        Shape::Label((x, y), text) => {
            format!("<text x=\"{x:.1}\" y=\"{:.1}\">{}</text>", y + 4.0, escape(text))
        }
    };
    let (width, height, title) = (picture.width.ceil(), picture.height.ceil(), escape(&picture.title));
    let shapes: String = picture.shapes.iter().map(|one| shape(one) + "\n").collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"monospace\" font-size=\"12\" text-anchor=\"middle\" fill=\"#111\">\n\
         <title>{title}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{shapes}</svg>\n"
    )
}
