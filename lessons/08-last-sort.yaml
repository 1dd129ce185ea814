format: 1
title:
  en: The last sort, and ties
  ru: Последняя сортировка
  uk: Останнє сортування
goal:
  en: Sort the last job in, and know what equal finish times can and cannot change.
  ru: |
    Не забывать отсортировать последнюю работу и знать, что могут и чего не могут изменить
    равные моменты окончания.
  uk: |
    Не забувати відсортувати останню роботу й знати, що можуть і чого не можуть змінити однакові
    моменти закінчення.
text:
  en: |
    A photo studio has one camera, {m} retouchers and one printer. The last customer wants only
    a passport photo, which is retouched in a moment.

    The article's text leaves for step 5 as soon as the last job is placed. In its own example
    that does no harm, since the last job also ends last. Here it does.
  ru: |
    В фотоателье одна камера, {m} ретушёра и один принтер. Последнему клиенту нужно только фото
    на паспорт, его ретушируют мгновенно.

    Текст статьи переходит к шагу 5, как только назначена последняя работа. В её собственном
    примере это не вредит: последняя работа и кончается последней. А здесь вредит.
  uk: |
    У фотоательє одна камера, {m} ретушери й один принтер. Останньому клієнтові потрібне лише
    фото на паспорт, його ретушують миттєво.

    Текст статті переходить до кроку 5, щойно призначено останню роботу. У її власному прикладі
    це не шкодить: остання робота й закінчується останньою. А тут шкодить.
instance: three-jobs
assume:
  - n = 3
  - finish 1 < finish 3
  - finish 3 < finish 2
  - length no-final-sort > length
treats: [no-final-sort]

tasks:
  - predict: step 3 for job 3
    text:
      en: Place the passport photo.
      ru: Назначьте фото на паспорт.
      uk: Призначте фото на паспорт.
    hint: max({free 3}, {A 3}) + {beta 3}

  - choose:
      en: Every job is placed, and V is {finish 1} {finish 2} {finish 3}. What comes next?
      ru: Все работы назначены, и V равен {finish 1} {finish 2} {finish 3}. Что дальше?
      uk: Усі роботи призначено, і V дорівнює {finish 1} {finish 2} {finish 3}. Що далі?
    at: step 4 for job 3
    options:
      - text:
          en: "Step 5: no more processors are needed"
          ru: "Шаг 5: процессоры больше не нужны"
          uk: "Крок 5: процесори більше не потрібні"
        feedback:
          en: |
            Then the printer would wait for job 2 until {finish 2}, while job 3 lies ready. That
            gives {length no-final-sort}.
          ru: |
            Тогда принтер ждал бы работу 2 до момента {finish 2}, хотя работа 3 уже готова. Так
            выходит {length no-final-sort}.
          uk: |
            Тоді принтер чекав би на роботу 2 до моменту {finish 2}, хоча робота 3 уже готова.
            Так виходить {length no-final-sort}.
      - text:
          en: One more sort
          ru: Ещё одна сортировка
          uk: Ще одне сортування
        right: true
        feedback:
          en: Yes. The sort also sets the order of stage 3, and job 3 has overtaken job 2.
          ru: Да. Сортировка задаёт и порядок этапа 3, а работа 3 обогнала работу 2.
          uk: Так. Сортування задає й порядок етапу 3, а робота 3 обігнала роботу 2.
    hint:
      en: Steps 5 and 6 read V from left to right. Is it in order?
      ru: Шаги 5 и 6 читают V слева направо. Он упорядочен?
      uk: Кроки 5 і 6 читають V зліва направо. Він упорядкований?

  - sheet: [V, L, U]
    text:
      en: |
        The finish times are {finish 1}, {finish 2} and {finish 3}. Do the last sort, and find
        the length.
      ru: |
        Моменты окончания — {finish 1}, {finish 2} и {finish 3}. Выполните последнюю сортировку
        и найдите длину.
      uk: |
        Моменти закінчення — {finish 1}, {finish 2} і {finish 3}. Виконайте останнє сортування й
        знайдіть довжину.
    hint:
      en: Job 3 goes second, and its γ goes with it.
      ru: Работа 3 идёт второй, и её γ — вместе с ней.
      uk: Робота 3 іде другою, і її γ — разом із нею.

  - watch:
      en: |
        Another day, with {m} retouchers. Jobs 1 and 2 both end at {finish 1}: a **tie**. Watch
        their order in L.
      ru: |
        Другой день, {m} ретушёра. Работы 1 и 2 кончаются **одновременно**, в момент {finish 1}.
        Следите за их порядком в L.
      uk: |
        Інший день, {m} ретушери. Роботи 1 і 2 закінчуються **одночасно**, у момент {finish 1}.
        Стежте за їхнім порядком у L.
    instance: ties
    assume:
      - finish 1 = finish 2
      - L 3 = 1
    from: step 1 for job 3
    detail: pass
    notes:
      - at: step 2e in sort 1, pass 1
        text:
          en: |
            The swap has thrown job 1 behind job 2. The article's sort does not keep equal
            entries in their order.
          ru: |
            Перестановка отбросила работу 1 за работу 2. Сортировка из статьи не сохраняет
            порядок равных элементов.
          uk: |
            Перестановка відкинула роботу 1 за роботу 2. Сортування зі статті не зберігає
            порядку рівних елементів.
      - at: end
        text:
          en: With L = {Pi}, U goes {U 1}, {U 2}, {U 3}.
          ru: "При L = {Pi} значения U таковы: {U 1}, {U 2}, {U 3}."
          uk: "За L = {Pi} значення U такі: {U 1}, {U 2}, {U 3}."

  - choose:
      en: |
        On paper you put job 1 before job 2. Here U went {U 1}, {U 2}, {U 3}. What changes for
        you?
      ru: |
        На бумаге вы поставили работу 1 перед работой 2. Здесь U было {U 1}, {U 2}, {U 3}. Что
        изменится у вас?
      uk: |
        На папері ви поставили роботу 1 перед роботою 2. Тут U було {U 1}, {U 2}, {U 3}. Що
        зміниться у вас?
    instance: ties
    assume:
      - finish 1 = finish 2
      - gamma 1 != gamma 2
      - U 1 >= finish 1
    at: end
    options:
      - text:
          en: Nothing at all
          ru: Совсем ничего
          uk: Зовсім нічого
        feedback:
          en: The two jobs have different γ's, so the U between them differs.
          ru: У этих работ разные γ, поэтому U между ними будет другим.
          uk: У цих робіт різні γ, тому U між ними буде іншим.
      - text:
          en: A U on the way, but not the length
          ru: Промежуточное U, но не длина
          uk: Проміжне U, але не довжина
        right: true
        feedback:
          en: |
            Yes: {U 1}, {U 1 + gamma 1}, {U 3}. Tied jobs run back to back, and their γ's sum
            the same either way. The check accepts both orders.
          ru: |
            Да: {U 1}, {U 1 + gamma 1}, {U 3}. Такие работы идут подряд, а сумма их γ от порядка
            не зависит. Проверка принимает оба порядка.
          uk: |
            Так: {U 1}, {U 1 + gamma 1}, {U 3}. Такі роботи йдуть поспіль, а сума їхніх γ від
            порядку не залежить. Перевірка приймає обидва порядки.
      - text:
          en: The length
          ru: Длина
          uk: Довжина
        feedback:
          en: Both jobs are ready together, so stage 3 does both without a gap, in either order.
          ru: Обе работы готовы одновременно, и этап 3 выполняет их без паузы в любом порядке.
          uk: Обидві роботи готові одночасно, і етап 3 виконує їх без паузи в будь-якому порядку.
    hint:
      en: Add {gamma 1} and {gamma 2} to {U 1}, first one way round and then the other.
      ru: Прибавьте {gamma 1} и {gamma 2} к {U 1} сначала в одном порядке, потом в другом.
      uk: Додайте {gamma 1} і {gamma 2} до {U 1} спершу в одному порядку, потім в іншому.
