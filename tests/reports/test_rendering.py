import http.server
import threading

import pytest

from reports.assets import bundled_file
from reports.rendering import DoesNotFit, render_pdf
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
