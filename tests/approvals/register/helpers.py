import csv
import io

from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.register.importing.acts import carry_out, upload_register

ROW = {"Number": "020007", "Holder": "Old Motors", "Family": "OM4", "Granted on": "2009-03-05"}


def register_file(*rows):
    """Each row states where it differs from ROW."""
    rows, text = [ROW | row for row in rows], io.StringIO()
    writer = csv.DictWriter(text, list({heading: None for row in rows for heading in row}))
    writer.writeheader()
    writer.writerows(rows)
    return SimpleUploadedFile("register.csv", text.getvalue().encode())


def imported(officer, *rows):
    carry_out(upload_register(officer, register_file(*rows)), officer)


def numbered(count, **cells):
    return [{"Number": f"02{number:04}", **cells} for number in range(1, count + 1)]
