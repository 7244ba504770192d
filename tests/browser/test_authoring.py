from playwright.sync_api import expect

from labs.authors.models import Manuscript
from tests.browser.actions import box, decide, report_text, saved, submit
from tests.cast import make_student

DESKTOP = {"width": 1280, "height": 900}


def add(page, kind, **fields):
    page.locator(f"a[href$='kind={kind}']").click()
    for name, text in fields.items():
        page.fill(f"[name='{name}']", text)


def save(page):
    with page.expect_navigation():
        page.get_by_role("button", name="Сохранить", exact=True).click()


def test_from_a_blank_page_to_a_graded_report(visit, group):
    """By hand: 2000 kg · 9.81 = 19.62 kN; with a factor of 5, a rope of 98.1 kN or more."""
    make_student(group, 2, username="student")
    desk = visit("instructor", "/admin/", viewport=DESKTOP)
    desk.get_by_role("link", name="Свои работы").click()
    desk.fill("[name=title]", "Выбор каната")
    desk.get_by_role("button", name="Начать").click()
    desk.fill("[name=aim]", "подобрать канат.")
    save(desk)
    add(desk, "given", title="Масса груза", symbol="m", unit="кг", low="500", high="3000")
    save(desk)
    add(
        desk,
        "constant",
        title="Ускорение свободного падения",
        symbol="g",
        unit="м/с²",
        constant="9,81",
    )
    save(desk)
    desk.get_by_role("link", name="Вставить или создать варианты").click()
    desk.fill("[name=cells]", "№\tm, т\n1\t1\n2\t2\n")
    save(desk)

    add(desk, "formula", title="Вес груза", symbol="G", unit="кН", formula="m / g")
    beside = desk.locator("[data-beside=formula]")
    expect(beside).to_contain_text("Размерности не сходятся")
    desk.fill("[name=formula]", "m·")
    desk.locator("#names button[value=g]").click()
    expect(beside).to_contain_text("1000")
    expect(beside).to_contain_text("9,81 кН")
    save(desk)

    desk.get_by_role("link", name="Добавить таблицу").click()
    desk.fill("[name=title]", "Условные канаты")
    desk.fill("[name=cells]", "Канат\tРазрывное усилие F_р, кН\nК-1\t60\nК-2\t110\nК-3\t160")
    save(desk)
    add(desk, "table", title="Канат")
    desk.select_option("[name=table]", label="Условные канаты")
    desk.fill("[name='about.1']", "Прочность каната")
    desk.fill("[name='require.1']", "F_р >= 5 * G")
    expect(desk.locator("[data-beside='require.1']")).to_contain_text("выполняется")
    save(desk)

    desk.get_by_role("link", name="Проверить и опубликовать").click()
    desk.get_by_role("button", name="Опубликовать").click()
    desk.get_by_role("link", name="АТ-31").click()
    with desk.expect_navigation():
        desk.locator("[name=_save]").click()

    page, method = visit("student"), Manuscript.objects.get().key
    page.get_by_role("link", name="Выбор каната").last.click()
    for key, text in {"step3": "19,62", "part1": "К-2", "conclusions": "Выбран канат К-2."}.items():
        box(page, key, method).fill(text)
        box(page, key, method).blur()
        saved(page)
    expect(page.locator("#progress")).to_contain_text("Верно: 2 из 2")
    submit(page)
    decide(desk, "accepted", score=5)
    page.reload()
    expect(page.locator("main")).to_contain_text("Принята. Оценка: 5")
    text = report_text(page)
    assert all(own in text for own in ("Вариант 2", "19,62", "К-2", "подобрать канат"))
