import re

import segno
from playwright.sync_api import expect

NEW = "три-синих-домкрата"


def test_a_slips_code_fills_the_form_and_is_in_no_address_that_is_sent(
    visit, client, instructor, student, monkeypatch
):
    links, make = [], segno.make_qr
    monkeypatch.setattr(segno, "make_qr", lambda link, **k: links.append(link) or make(link, **k))
    client.force_login(instructor)
    sheet = client.post(f"/admin/groups/{student.group_id}/slips/", {"student": student.pk})
    code, sent = re.search(r"<code>(\w{4}-\w{4}-\w{4})<", sheet.text)[1], []
    page = visit(address="/login/")
    page.on("request", lambda each: sent.append(f"{each.url} {each.headers.get('referer')}"))

    page.goto(f"/activate/?login=student&code={code}")  # as release 0.1.0 printed it
    expect(page.locator("[name=code]")).to_have_value(code)
    # The first page's icon may still be on its way, so the order tells nothing.
    (opened,) = [each for each in sent if code in each]
    assert opened.endswith(f"code={code} None") and len(sent) > 2

    page.goto("/login/")
    page.goto(links[0].removeprefix("http://testserver"))
    expect(page.locator("[name=code]")).to_have_value(code)
    page.click("[name=language][value=uk]")
    expect(page.locator("html")).to_have_attribute("lang", "uk")
    expect(page.locator("[name=code]")).to_have_value(code)
    page.fill("[name=password]", NEW)
    page.fill("[name=again]", NEW)
    page.press("[name=again]", "Enter")
    expect(page.locator(".notice.success")).to_contain_text("student")
    assert [each for each in sent if code in each] == [opened]
