format: 1
edition: 2
title:
  en: The last sort, and ties
  ru: Последняя сортировка
  uk: Останнє сортування
goal:
  en: Sort the last job in, and know what equal finish times can and cannot change.
  ru: |
    Не забывать отсортировать последнюю работу и знать, что могут и чего не могут изменить равные
    моменты окончания.
  uk: |
    Не забувати відсортувати останню роботу й знати, що можуть і чого не можуть змінити однакові
    моменти закінчення.
text:
  en: |
    A photo studio has one camera, {m} retouchers and one printer. The last customer wants only a
    passport photo, which is retouched in a moment.

    In the article's example the last job also finished last, and no two jobs finished together.
    This lesson is about the days when that is not so.
  ru: |
    В фотоателье одна камера, {m} ретушёра и один принтер. Последнему клиенту нужно только фото на
    паспорт, его ретушируют мгновенно.

    В примере из статьи последняя работа и кончалась последней, а одновременно не кончались
    никакие две. Этот урок — о днях, когда всё иначе.
  uk: |
    У фотоательє одна камера, {m} ретушери й один принтер. Останньому клієнтові потрібне лише фото
    на паспорт, його ретушують миттєво.

    У прикладі зі статті остання робота й закінчувалася останньою, а одночасно не закінчувалися
    жодні дві. Цей урок — про дні, коли все інакше.
instance: three-jobs
assume:
  - n = 3
  - finish 1 < finish 3
  - finish 3 < finish 2
  - length no-final-sort > length
  - U 1 < finish 2
  - length no-final-sort = finish 2 + gamma 2 + gamma 3
treats: [no-final-sort]
recap:
  - en: "Sort once more after the last job is placed: that gives the order of stage 3."
    ru: "Назначив последнюю работу, отсортируйте ещё раз: это даёт порядок этапа 3."
    uk: "Призначивши останню роботу, відсортуйте ще раз: це дає порядок етапу 3."
  - en: Equal V's may stand in either order. A U on the way can change, but not the length.
    ru: Равные V могут стоять в любом порядке. Промежуточное U может измениться, длина — нет.
    uk: Рівні V можуть стояти в будь-якому порядку. Проміжне U може змінитися, довжина — ні.

tasks:
  - watch:
      en: The passport photo is job 3, the last to be placed. Watch where it goes in V and L.
      ru: Фото на паспорт — работа 3, её назначают последней. Следите за её местом в V и L.
      uk: Фото на паспорт — робота 3, її призначають останньою. Стежте за її місцем у V і L.
    from: step 3 for job 3
    notes:
      - at: step 2 in sort last
        text:
          en: |
            No job needs a processor now, but V is sorted once more: this sets the order of stage
            3. Job 3 has overtaken job 2.
          ru: |
            Процессор больше никому не нужен, но V сортируют ещё раз: так задаётся порядок этапа
            3. Работа 3 обогнала работу 2.
          uk: |
            Процесор більше нікому не потрібен, але V сортують ще раз: так задається порядок етапу
            3. Робота 3 обігнала роботу 2.
      - at: end
        text:
          en: |
            The printer starts job 3 while job 2 is still being retouched, and the length is
            {length}.
          ru: Принтер начинает работу 3, пока работу 2 ещё ретушируют, и длина равна {length}.
          uk: Принтер починає роботу 3, поки роботу 2 ще ретушують, і довжина дорівнює {length}.

  - predict: length no-final-sort
    at: step 4 for job 3
    text:
      en: |
        The article's text skips that sort, and goes from here to step 5. The γ's of jobs 1 to 3
        are {gamma 1}, {gamma 2} and {gamma 3}.

        What length would that give?
      ru: |
        Текст статьи пропускает эту сортировку и идёт отсюда к шагу 5. У работ с 1 по 3 γ равны
        {gamma 1}, {gamma 2} и {gamma 3}.

        Какая длина получилась бы?
      uk: |
        Текст статті пропускає це сортування і йде звідси до кроку 5. У робіт з 1 по 3 γ
        дорівнюють {gamma 1}, {gamma 2} і {gamma 3}.

        Яка довжина вийшла б?
    hint:
      - en: Do steps 5 and 6 on V and L as they stand.
        ru: Выполните шаги 5 и 6, не меняя V и L.
        uk: Виконайте кроки 5 і 6, не змінюючи V і L.
      - en: >
          The printer waits for job 2, and only then takes job 3: {finish 2} + {gamma 2} +
          {gamma 3} = {length no-final-sort}.
        ru: >
          Принтер ждёт работу 2 и лишь потом берёт работу 3: {finish 2} + {gamma 2} + {gamma 3} =
          {length no-final-sort}.
        uk: >
          Принтер чекає на роботу 2 і лише потім бере роботу 3: {finish 2} + {gamma 2} + {gamma 3}
          = {length no-final-sort}.

  - sheet: [finish, V, L]
    blank: [V, L]
    since: 2
    instance: fresh
    text:
      en: |
        Every job is placed. Write V and L as stage 3 needs them.
      ru: |
        Все работы назначены. Запишите V и L так, как они нужны этапу 3.
      uk: |
        Усі роботи призначено. Запишіть V і L так, як вони потрібні етапу 3.
    hint:
      en: |
        Sort all the finish times, the last job's too.
      ru: |
        Отсортируйте все моменты окончания, и у последней работы тоже.
      uk: |
        Відсортуйте всі моменти закінчення, і в останньої роботи теж.
  - sheet: [finish, V, L, U]
    exam: true
    instance: fresh
    text:
      en: New numbers. Place the jobs, and find the length.
      ru: Новые числа. Назначьте работы и найдите длину.
      uk: Нові числа. Призначте роботи й знайдіть довжину.
    hint:
      - en: Job 5 is placed last, but here it does not finish last.
        ru: Работу 5 назначают последней, но кончается она здесь не последней.
        uk: Роботу 5 призначають останньою, але закінчується вона тут не останньою.
      - en: |
          Job 5 finishes at max({free 5}, {A 5}) + {beta 5} = {finish 5}, and job {L 5} only at
          {V 5}.
        ru: |
          Работа 5 кончается в момент max({free 5}, {A 5}) + {beta 5} = {finish 5}, а работа {L 5}
          — лишь в момент {V 5}.
        uk: |
          Робота 5 закінчується в момент max({free 5}, {A 5}) + {beta 5} = {finish 5}, а робота
          {L 5} — лише в момент {V 5}.
    assume:
      - finish 5 < V 5

  - spot: no-final-sort
    instance: fresh
    text:
      en: A classmate was in a hurry.
      ru: Однокурсник торопился.
      uk: Однокурсник поспішав.
    hint:
      - en: The finish times are right. In what order should they stand in V?
        ru: Моменты окончания верны. В каком порядке они должны стоять в V?
        uk: Моменти закінчення правильні. У якому порядку вони мають стояти у V?
      - en: The right V is {V 1}, {V 2}, {V 3}, {V 4}, {V 5}. Find the first entry that differs.
        ru: "Верный V: {V 1}, {V 2}, {V 3}, {V 4}, {V 5}. Найдите первое расхождение."
        uk: "Правильний V: {V 1}, {V 2}, {V 3}, {V 4}, {V 5}. Знайдіть першу розбіжність."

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
            The swap has thrown job 1 behind job 2. The article's sort does not keep equal entries
            in their order.
          ru: |
            Обмен отбросил работу 1 за работу 2. Сортировка из статьи не сохраняет порядок равных
            элементов.
          uk: |
            Обмін відкинув роботу 1 за роботу 2. Сортування зі статті не зберігає порядку рівних
            елементів.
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
      - L 2 = 2
    at: end
    shuffle: true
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
            Yes: {U 1}, {U 1 + gamma 1}, {U 3}. Tied jobs run back to back, and their γ's sum the
            same either way. The check accepts both orders.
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
      - en: Add {gamma 1} and {gamma 2} to {U 1}, first one way round and then the other.
        ru: Прибавьте {gamma 1} и {gamma 2} к {U 1} сначала в одном порядке, потом в другом.
        uk: Додайте {gamma 1} і {gamma 2} до {U 1} спершу в одному порядку, потім в іншому.
      - |
        {U 1} + {gamma 2} + {gamma 1} = {U 2} + {gamma 1} = {U 3}; {U 1} + {gamma 1} + {gamma 2} =
        {U 1 + gamma 1} + {gamma 2} = {U 3}
