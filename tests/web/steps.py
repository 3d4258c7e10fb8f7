"""Steps that the browser tests share. `SCREENSHOTS=DIR` keeps a picture of each screen."""

import os


def look(page, name):
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=f"{folder}/{name}.png", full_page=True)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).click()


def drop(page, paths):
    page.goto("/")
    page.get_by_label("Suelte aquí").set_input_files(paths)
    press(page, "Comprobar")
