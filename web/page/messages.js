// The page's own translated messages, shown before Python starts or without it.
"use strict";

const MESSAGES = {
  loading: {
    en: "Loading… {percent}%",
    ru: "Загрузка… {percent}%",
    uk: "Завантаження… {percent}%",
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
  chooseFile: { en: "Choose a file", ru: "Выбрать файл", uk: "Вибрати файл" },
  close: { en: "Close", ru: "Закрыть", uk: "Закрити" },
  keyboard: { en: "Keyboard", ru: "Клавиатура", uk: "Клавіатура" },
};

// The language chosen in the app, or else the browser's first supported one.
function currentLanguage() {
  const wanted = [chosenLanguage(), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wanted.find((code) => ["en", "ru", "uk"].includes(code)) ?? "en";
}

function translate(name) {
  return MESSAGES[name][currentLanguage()];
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
