import http.server
import re
import threading
from unittest.mock import patch
from xml.etree.ElementTree import fromstring

import pytest

from reports.assets import bundled_file
from reports.rendering import DoesNotFit, loaded_style, render_pdf
from reports.rendering.long_text import ease
from tests.reports import pdfs


@pytest.fixture
def own_server():
    """A loopback server that notes what it is asked for."""
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield f"http://127.0.0.1:{server.server_port}", asked
        server.shutdown()


def test_the_renderer_reads_neither_network_nor_disk(own_server, tmp_path):
    address, asked = own_server
    sheet = tmp_path / "private.css"
    sheet.write_text("p::after { content: 'LEAKED' }")
    pdf = render_pdf(
        f'<link rel="stylesheet" href="{sheet.as_uri()}"><link rel="attachment" href="{sheet}">'
        f'<link rel="stylesheet" href="{address}/a.css"><p>Form</p><img src="{address}/a.png">'
        f'<svg><image href="{address}/b.png" width="5" height="5"/></svg>'
    )
    assert asked == []
    assert "LEAKED" not in pdfs.letters(pdf)
    assert not pdfs.read(pdf).attachments


@pytest.mark.parametrize("name", ["../manage.py", "reports/../../run", "/reports/print.css", "reports"])
def test_only_static_files_count_as_bundled(name):
    with pytest.raises(FileNotFoundError):
        bundled_file(name)


def rightmost_mm(pdf):
    starts = []

    def note(text, matrix, text_matrix, *_font):
        if text.strip():
            starts.append(text_matrix[4] * matrix[0] + matrix[4])

    for page in pdfs.read(pdf).pages:
        page.extract_text(visitor_text=note)
    return max(starts) * pdfs.MM_PER_POINT


@pytest.mark.parametrize("columns", [16, 40])
def test_a_table_wider_than_the_page_loses_no_value(columns):
    values = [f"{1000 + column}.25" for column in range(columns)]
    cells = "".join(f'<td class="num">{value}</td>' for value in values)
    pdf = render_pdf(f'<table class="data"><tr>{cells}</tr></table>')
    assert all(value in pdfs.letters(pdf) for value in values)
    assert rightmost_mm(pdf) < 192


def test_a_long_word_is_broken_before_a_number_is():
    name = "Κινητήρας" * 30
    pdf = render_pdf(f'<table class="data"><tr><td>{name}<td class="num">12345.678</table>')
    assert name in pdfs.letters(pdf)
    assert "12345.678" in pdfs.page_texts(pdf)[0]


def test_text_that_would_fall_off_the_paper_stops_the_document():
    with pytest.raises(DoesNotFit, match="page 1"):
        render_pdf(f'<p style="white-space: nowrap">{"wide " * 80}</p>')


def test_long_words_and_many_lines_keep_their_letters_on_one_page():
    html = f"<p>{'q' * 2000}</p><p class='lines few-lines'>" + "x\ny\u2028" * 200

    (page,) = pdfs.page_texts(render_pdf(html))

    assert "q" * 2000 in page.replace(" ", "") and page.count("x") == page.count("y") == 200


def test_a_document_is_set_in_inter_and_what_that_lacks_in_dejavu():
    fonts = {}

    def note(text, _matrix, _text_matrix, font, _size):
        fonts.update(dict.fromkeys(text.split(), font and font["/BaseFont"].partition("+")[2]))

    pdfs.read(render_pdf("<p>Łódź-Κινητήρας-Мотор≤3x9</p><p>⌀</p>")).pages[0].extract_text(visitor_text=note)
    assert fonts == {"Łódź-Κινητήρας-Мотор≤3x9": "Inter", "⌀": "DejaVu-Sans"}


PROSE = "The engine was run at rated speed until its coolant, oil and exhaust temperatures had settled. " * 3
COSTLY = {
    "wide": "\N{PER TEN THOUSAND SIGN}" * 300,
    "turning": "a\N{HEBREW LETTER ALEF} " * 150,
    "accents": ("e" + "\u0301" * 9) * 40,
    "Vietnamese": "Động cơ được chạy ở tốc độ định mức cho đến khi nhiệt độ nước làm mát ổn định. " * 4,
    "Japanese": "エンジンは冷却水の温度が安定するまで定格回転数で運転した。" * 10,
    "capitals": "ДВИГАТЕЛЬ РАБОТАЛ ПРИ МАКСИМАЛЬНОЙ МОЩНОСТИ " * 6,
    "prose": PROSE,
}


def lines_of(html):
    """The paragraphs' lines: text, right edge in millimetres, type size in points and first typeface."""
    from weasyprint import HTML

    fonts, stylesheet = loaded_style()
    ease((source := HTML(string=html)).etree_element)
    pages = source.render(font_config=fonts, stylesheets=[stylesheet]).pages
    return [
        (box.text, (box.position_x + box.width) * 25.4 / 96, box.style["font_size"] * 0.75, box.style["font_family"][0])
        for page in pages
        for box in page._page_box.descendants()
        if hasattr(box, "text")
    ]


def test_costly_text_is_set_more_cheaply_and_keeps_every_letter_within_the_margin():
    set_in = {}
    for name, text in COSTLY.items():
        texts, edges, sizes, typefaces = zip(*lines_of(f"<p style='width: 60mm'>{text}</p>"), strict=True)
        assert re.sub("[ \u200b]", "", "".join(texts)) == text.replace(" ", "") and max(edges) <= 22 + 60.01, name
        set_in.setdefault((round(sizes[0], 1), typefaces[0]), []).append(name)
    assert set_in == {
        (5.5, "DejaVu Sans"): ["wide", "turning"],
        (9, "DejaVu Sans"): ["accents", "Vietnamese"],
        (9, "Inter"): ["Japanese", "capitals", "prose"],
    }


def test_a_break_parts_no_letter_from_its_accent_and_no_number():
    ease(paragraph := fromstring("<p>x" + "e\u0301" * 50 + "</p>"))
    assert "\u200b\u0301" not in paragraph.text
    ease(paragraph := fromstring(f"<p>12345.678 {COSTLY['wide']}</p>"))
    assert paragraph.text.startswith("12345.678 ") and "\u200b" in paragraph.text


def test_lines_of_prose_end_where_weasyprint_alone_ends_them():
    from weasyprint.text.line_break import split_first_line

    text = f"{PROSE}\n\n{'illicit, ' * 40}{'MAXIMUM POWER ' * 9}{'w' * 29} a\u00a0b-c {PROSE}"
    html = "".join(
        f"<p style='width: {width}mm; white-space: {wrapping}'><b>Note.</b> {text}</p>"
        for width, wrapping in [(31, "normal"), (77, "pre-line"), (170, "pre-wrap")]
    )
    ours = lines_of(html)
    with patch("weasyprint.layout.inline.split_first_line", split_first_line):
        assert lines_of(html) == ours


def test_letters_without_a_font_are_logged_once_and_not_spelt_out(caplog):
    render_pdf("<p>\U0010fffc\U0010fffd</p>")
    assert caplog.messages == ["A PDF has letters that no installed font has. They print as boxes."]
