// The page's own translated messages, shown before Python starts or without it.
"use strict";

const MESSAGES = {
  loading: {
    en: "The app is loading: {percent}%",
    ru: "Программа загружается: {percent}%",
    uk: "Програма завантажується: {percent}%",
  },
  starting: { en: "Starting…", ru: "Запуск…", uk: "Запуск…" },
  openedAsFile: {
    en: "This page was opened as a file, and a browser runs it only from a web server. Open its link instead, or run “python -m http.server” in its folder and go to localhost:8000.",
    ru: "Эта страница открыта как файл, а браузер запускает её только с веб-сервера. Откройте её по ссылке или выполните в её папке «python -m http.server» и зайдите на localhost:8000.",
    uk: "Цю сторінку відкрито як файл, а браузер запускає її лише з вебсервера. Відкрийте її за посиланням або виконайте в її теці «python -m http.server» і зайдіть на localhost:8000.",
  },
  cannotStart: {
    en: "The app cannot start. Check the connection and reload the page, or try a newer browser.",
    ru: "Программа не может запуститься. Проверьте соединение и обновите страницу или попробуйте более новый браузер.",
    uk: "Програма не може запуститися. Перевірте з'єднання й оновіть сторінку або спробуйте новіший браузер.",
  },
  stopped: {
    en: "The app has stopped because of an error. Reload the page to go on.",
    ru: "Программа остановилась из-за ошибки. Обновите страницу, чтобы продолжить.",
    uk: "Програма зупинилася через помилку. Оновіть сторінку, щоб продовжити.",
  },
  cannotStore: {
    en: "This browser does not let the page keep anything. Progress and unsaved work will be lost when you leave.",
    ru: "Этот браузер не даёт странице ничего хранить. Прогресс и несохранённая работа пропадут, когда вы уйдёте.",
    uk: "Цей браузер не дає сторінці нічого зберігати. Поступ і незбережена робота зникнуть, коли ви підете.",
  },
  copyManually: {
    en: "This browser did not let the page copy. Copy it from here:",
    ru: "Этот браузер не дал странице скопировать. Скопируйте отсюда:",
    uk: "Цей браузер не дав сторінці скопіювати. Скопіюйте звідси:",
  },
  cannotRead: {
    en: "The browser could not read that file. Choose it again.",
    ru: "Браузер не смог прочитать этот файл. Выберите его снова.",
    uk: "Браузер не зміг прочитати цей файл. Виберіть його знову.",
  },
  wrongType: {
    en: "The web server sends scripts as plain text, so the app cannot start. Python's own server does that on some Windows computers. Publish the site on another server.",
    ru: "Веб-сервер отдаёт скрипты как обычный текст, поэтому программа не может запуститься. Так бывает со встроенным сервером Python на некоторых компьютерах с Windows. Разместите сайт на другом сервере.",
    uk: "Вебсервер віддає скрипти як звичайний текст, тому програма не може запуститися. Так буває з вбудованим сервером Python на деяких комп’ютерах із Windows. Розмістіть сайт на іншому сервері.",
  },
  slides: { en: "The article's example", ru: "Пример из статьи", uk: "Приклад зі статті" },
  openAppAtStep: {
    en: "Open the app at this step",
    ru: "Открыть программу на этом шаге",
    uk: "Відкрити програму на цьому кроці",
  },
  menu: { en: "Menu", ru: "Меню", uk: "Меню" },
  chooseFile: { en: "Choose a file", ru: "Выбрать файл", uk: "Вибрати файл" },
  space: { en: "Space", ru: "Пробел", uk: "Пробіл" },
  close: { en: "Close", ru: "Закрыть", uk: "Закрити" },
  keyboard: { en: "Keyboard", ru: "Клавиатура", uk: "Клавіатура" },
};

// The language in the link or chosen in the app, or else the browser's first supported one.
function currentLanguage() {
  const inLink = new URLSearchParams(location.hash.slice(1)).get("lang")?.slice(0, 2);
  const wanted = [inLink, chosenLanguage(), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wanted.find((code) => ["en", "ru", "uk"].includes(code)) ?? "en";
}

function translate(name) {
  return MESSAGES[name][document.documentElement.lang];
}

// Shows a bar under the terminal, with optional controls, until the user closes it.
function showNotice(text, ...controls) {
  const bar = document.getElementById("notice");
  const close = createButton(translate("close"), () => {
    bar.hidden = true;
    terminal.focus();
  });
  bar.replaceChildren(text, ...controls, close);
  bar.hidden = false;
}

function createButton(label, action) {
  return Object.assign(document.createElement("button"), { textContent: label, onclick: action });
}
