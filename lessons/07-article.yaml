format: 1
title:
  en: The article's example
  ru: Пример из статьи
  uk: Приклад зі статті
goal:
  en: Work the article's example from start to end, and see where its text and its numbers part.
  ru: Решить пример из статьи от начала до конца и увидеть, где её текст расходится с её числами.
  uk: |
    Розв'язати приклад зі статті від початку до кінця й побачити, де її текст розходиться з її
    числами.
text:
  en: |
    L. N. Kozachok's article (2010) ends with this example. You know every step now, so take a
    sheet of paper and work along.

    Our copy of the article lists only nine γ's. The tenth follows from its last line:
    {U 9} + γ10 = {length}, so γ10 = {gamma 10}.
  ru: |
    Этим примером заканчивается статья Л. Н. Козачок (2010). Теперь вы знаете все шаги, так что
    возьмите лист бумаги и считайте вместе с нами.

    В нашей копии статьи только девять значений γ. Десятое следует из её последней строки:
    {U 9} + γ10 = {length}, откуда γ10 = {gamma 10}.
  uk: |
    Цим прикладом закінчується стаття Л. Н. Козачок (2010). Тепер ви знаєте всі кроки, тож
    візьміть аркуш паперу й рахуйте разом із нами.

    У нашій копії статті лише дев'ять значень γ. Десяте випливає з її останнього рядка:
    {U 9} + γ10 = {length}, звідки γ10 = {gamma 10}.
instance: article
assume:
  - free 6 < A 6
  - free 7 = A 7
  - free 8 > A 8
  - free 10 = finish 8

tasks:
  - watch:
      en: Step 1 places the first {m} jobs. Say each V to yourself before you press Enter.
      ru: |
        Шаг 1 назначает первые работы, их {m}. Называйте каждое V про себя, прежде чем нажать
        Enter.
      uk: |
        Крок 1 призначає перші роботи, їх {m}. Називайте кожне V подумки, перш ніж натиснути
        Enter.
    to: step 3 for job 7
    notes:
      - at: step 2 for job 6
        text:
          en: The first sort is done. Job 2 has overtaken job 1.
          ru: Первая сортировка закончена. Работа 2 обогнала работу 1.
          uk: Перше сортування закінчено. Робота 2 обігнала роботу 1.
      - at: step 3 for job 6
        text:
          en: The processor has been idle since {free 6}, so job 6 starts the moment it comes.
          ru: |
            Процессор простаивает с момента {free 6}, поэтому работа 6 начинается сразу, как
            придёт.
          uk: Процесор простоює з моменту {free 6}, тому робота 6 починається, щойно прийде.
      - at: step 3 for job 7
        text:
          en: Both times are {A 7}. Either branch of step 3 gives {finish 7}, and nobody waits.
          ru: Оба момента равны {A 7}. Любая ветвь шага 3 даёт {finish 7}, и никто не ждёт.
          uk: |
            Обидва моменти дорівнюють {A 7}. Будь-яка гілка кроку 3 дає {finish 7}, і ніхто не
            чекає.

  - predict: step 3 for job 8
    text:
      en: |
        This job shows what the author meant. The text's V(1) gives one number, and the
        article's example has another. Find the example's.
      ru: |
        На этой работе видно, что имелось в виду в статье. V(1) из текста даёт одно число, а в
        примере стоит другое. Найдите число из примера.
      uk: |
        На цій роботі видно, що малося на увазі у статті. V(1) з тексту дає одне число, а в
        прикладі стоїть інше. Знайдіть число з прикладу.
    hint:
      en: Two entries are used, so take V(3) = {free 8}.
      ru: Два элемента использованы, поэтому берём V(3) = {free 8}.
      uk: Два елементи використано, тому беремо V(3) = {free 8}.

  - predict: step 3 for job 9
    text:
      en: The next round goes the same way.
      ru: Следующий круг — точно так же.
      uk: Наступне коло — так само.
    hint: max({free 9}, {A 9}) + {beta 9}

  - predict: step 2 for job 10
    text:
      en: Here L(p) is no longer the number of a processor.
      ru: Здесь L(p) уже не совпадает с номером процессора.
      uk: Тут L(p) уже не збігається з номером процесора.
    hint:
      en: Job 10 follows job 8. Find job 8 in the chart.
      ru: Работа 10 идёт следом за работой 8. Найдите работу 8 на диаграмме.
      uk: Робота 10 іде слідом за роботою 8. Знайдіть роботу 8 на діаграмі.

  - sheet: [U]
    text:
      en: |
        After the last sort, V = {V} and L = {Pi}.

        Find every U. Write 0.5 or 0,5, as you like, and do not round.
      ru: |
        После последней сортировки V = {V} и L = {Pi}.

        Найдите все U. Пишите 0.5 или 0,5, как привыкли, и не округляйте.
      uk: |
        Після останнього сортування V = {V} і L = {Pi}.

        Знайдіть усі U. Пишіть 0.5 або 0,5, як звикли, і не округлюйте.
    hint:
      en: |
        The first U is {V 1} + {gamma 2}. Each later one is max(U, next V) + γ of the next job
        in L.
      ru: |
        Первое U равно {V 1} + {gamma 2}. Каждое следующее — max(U, очередное V) + γ очередной
        работы из L.
      uk: |
        Перше U дорівнює {V 1} + {gamma 2}. Кожне наступне — max(U, чергове V) + γ чергової
        роботи з L.

  - choose:
      en: |
        You and the article have {length}. Following its text to the letter, with V(1) in every
        round, gives {length always-first}. Is that a better schedule?
      ru: |
        У вас и в статье получилось {length}. Если следовать её тексту буквально и в каждом
        круге брать V(1), выйдет {length always-first}. Это расписание лучше?
      uk: |
        У вас і в статті вийшло {length}. Якщо дотримуватися її тексту буквально й у кожному
        колі брати V(1), вийде {length always-first}. Цей розклад кращий?
    at: end
    options:
      - text:
          en: Yes, since it is shorter
          ru: Да, ведь оно короче
          uk: Так, адже він коротший
        feedback:
          en: "Try to draw it: which processor gets jobs 6 to 10?"
          ru: "Попробуйте его нарисовать: какому процессору достанутся работы с 6 по 10?"
          uk: "Спробуйте його намалювати: якому процесору дістануться роботи з 6 по 10?"
      - text:
          en: "No: it cannot be carried out"
          ru: "Нет: его нельзя выполнить"
          uk: "Ні: його не можна виконати"
        right: true
        feedback:
          en: Right. It puts several jobs on processor {processor 6} at once.
          ru: Верно. В нём на процессоре {processor 6} оказывается несколько работ сразу.
          uk: Правильно. У ньому на процесорі {processor 6} опиняється кілька робіт одразу.
    hint:
      en: V(1) always belongs to the same processor.
      ru: V(1) всегда относится к одному и тому же процессору.
      uk: V(1) завжди стосується одного й того самого процесора.
