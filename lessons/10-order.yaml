format: 1
title:
  en: "The order matters: beat {length}"
  ru: "Порядок важен: улучшите {length}"
  uk: "Порядок важить: покращте {length}"
goal:
  en: Beat the article's {length} by launching the same jobs in another order.
  ru: Улучшить результат статьи, {length}, запустив те же работы в другом порядке.
  uk: Покращити результат статті, {length}, запустивши ті самі роботи в іншому порядку.
text:
  en: |
    The article sets out to find the shortest schedule, but its algorithm only measures the
    order that it is given. A foreman can do better with the same machines, just by choosing
    what to start first.

    His guide is the **critical path**: a chain of operations from 0 to U with no gap in it.
    Their durations add up to U, so the schedule gets shorter only if this chain is broken.
  ru: |
    Цель статьи — кратчайшее расписание, но её алгоритм лишь измеряет тот порядок, который ему
    дали. Мастер может добиться большего на тех же станках, просто выбрав, что запускать раньше.

    Ему поможет **критический путь**: цепочка операций от 0 до U без единой паузы. Их
    длительности в сумме дают U, поэтому расписание сократится, только если разорвать эту
    цепочку.
  uk: |
    Мета статті — найкоротший розклад, але її алгоритм лише вимірює той порядок, який йому дали.
    Майстер може досягти більшого на тих самих верстатах, просто обравши, що запускати раніше.

    Йому допоможе **критичний шлях**: ланцюжок операцій від 0 до U без жодної паузи. Їхні
    тривалості в сумі дають U, тому розклад скоротиться, лише якщо розірвати цей ланцюжок.
instance: article
assume:
  - bound < optimum
  - optimum < length - 2
  - length order=1,2,3,5,9,7,6,8,4,10 = optimum

tasks:
  - reorder: length - 5
    instance:
      m: 2
      alpha: [5, 3, 1, 2]
      beta: [2, 4, 8, 6]
      gamma: [1, 2, 5, 4]
    assume:
      - length order=4,3,2,1 = optimum
    text:
      en: |
        Warm up on four jobs. The bars marked ═ are the critical path. Choose a job with ← →,
        pick it up with Space, and move it; u undoes a move.
      ru: |
        Разминка на четырёх работах. Полосы со знаком ═ — критический путь. Выберите работу
        клавишами ← →, возьмите пробелом и двигайте; u отменяет ход.
      uk: |
        Розминка на чотирьох роботах. Смуги зі знаком ═ — критичний шлях. Оберіть роботу
        клавішами ← →, візьміть пробілом і рухайте; u скасовує хід.
    hint:
      en: At first, the jobs with the longest β + γ start last. Turn that round.
      ru: Вначале работы с наибольшим β + γ стоят последними. Сделайте наоборот.
      uk: Спочатку роботи з найбільшим β + γ стоять останніми. Зробіть навпаки.

  - choose:
      en: |
        Stage 1 works without a gap, and ends at the same time in any order. So which job is
        best launched **last**?
      ru: |
        Этап 1 работает без пауз и кончается в один и тот же момент при любом порядке. Какую же
        работу лучше запускать **последней**?
      uk: |
        Етап 1 працює без пауз і закінчується в той самий момент за будь-якого порядку. Яку ж
        роботу краще запускати **останньою**?
    at: end
    options:
      - text:
          en: One with a short α
          ru: С коротким α
          uk: З коротким α
        feedback:
          en: |
            The α's sum to {total alpha} in any order. A short α is useful at the start, to get
            the other stages going.
          ru: |
            Сумма α равна {total alpha} при любом порядке. Короткое α полезно в начале, чтобы
            быстрее загрузить другие этапы.
          uk: |
            Сума α дорівнює {total alpha} за будь-якого порядку. Коротке α корисне на початку,
            щоб швидше завантажити інші етапи.
      - text:
          en: One with a long β
          ru: С длинным β
          uk: З довгим β
        feedback:
          en: Then the whole shop would wait for that one job at the end.
          ru: Тогда в конце вся система ждала бы одну эту работу.
          uk: Тоді наприкінці вся система чекала б на одну цю роботу.
      - text:
          en: One with a short β + γ
          ru: С коротким β + γ
          uk: З коротким β + γ
        right: true
        feedback:
          en: |
            Yes: that is what remains after stage 1 ends. It is a good first guess, though
            queues can spoil it.
          ru: |
            Да: именно это остаётся сделать после конца этапа 1. Это хорошее первое приближение,
            хотя очереди могут его испортить.
          uk: |
            Так: саме це лишається зробити після кінця етапу 1. Це добре перше наближення, хоча
            черги можуть його зіпсувати.
    hint:
      en: What is still to be done at {total alpha}, when stage 1 ends?
      ru: Что остаётся сделать в момент {total alpha}, когда этап 1 закончен?
      uk: Що лишається зробити в момент {total alpha}, коли етап 1 закінчено?

  - reorder: below length
    text:
      en: "Now the article's example. Beat {length}: one move is enough."
      ru: "Теперь пример из статьи. Улучшите {length}: хватит одного хода."
      uk: "Тепер приклад зі статті. Покращте {length}: вистачить одного ходу."
    hint:
      en: Job 8 waits for job 3, on the critical path. Launch job 3 sooner.
      ru: На критическом пути работа 8 ждёт работу 3. Запустите работу 3 раньше.
      uk: На критичному шляху робота 8 чекає на роботу 3. Запустіть роботу 3 раніше.

  - reorder: optimum + 1
    text:
      en: |
        The best of all orders gives {optimum}. Get close to it. Stage 3 stands idle early and
        is crowded at the end, so bring the long γ's forward.
      ru: |
        Лучший из всех порядков даёт {optimum}. Подберитесь к нему. Этап 3 вначале простаивает,
        а в конце перегружен, так что двигайте длинные γ вперёд.
      uk: |
        Найкращий з усіх порядків дає {optimum}. Наблизьтеся до нього. Етап 3 спочатку простоює,
        а наприкінці перевантажений, тож рухайте довгі γ вперед.
    hint:
      en: One of the best orders is 1 2 3 5 9 7 6 8 4 10.
      ru: "Один из лучших порядков: 1 2 3 5 9 7 6 8 4 10."
      uk: "Один із найкращих порядків: 1 2 3 5 9 7 6 8 4 10."

  - choose:
      en: |
        The lower bound for the example is {bound}. Suppose that you find an order of length
        {optimum}. From these two numbers alone, what do you know?
      ru: |
        Нижняя оценка для примера равна {bound}. Допустим, вы нашли порядок длины {optimum}. Что
        следует из одних только этих двух чисел?
      uk: |
        Нижня оцінка для прикладу дорівнює {bound}. Припустімо, ви знайшли порядок довжини
        {optimum}. Що випливає з самих лише цих двох чисел?
    options:
      - text:
          en: Some order gives {bound}
          ru: Какой-то порядок даёт {bound}
          uk: Якийсь порядок дає {bound}
        feedback:
          en: A bound says that nothing is shorter, not that anything reaches it.
          ru: Оценка говорит, что короче не бывает, но не обещает, что она достижима.
          uk: Оцінка каже, що коротше не буває, але не обіцяє, що вона досяжна.
      - text:
          en: Your order is the best
          ru: Ваш порядок — лучший
          uk: Ваш порядок — найкращий
        feedback:
          en: "It is, but these numbers do not prove it: they leave a gap."
          ru: "Так и есть, но эти числа этого не доказывают: между ними зазор."
          uk: "Так і є, але ці числа цього не доводять: між ними проміжок."
      - text:
          en: The best length is between them, ends included
          ru: Лучшая длина лежит между ними, включая концы
          uk: Найкраща довжина лежить між ними, включно з кінцями
        right: true
        feedback:
          en: |
            Yes. To close the gap, every other order must be ruled out. Press r on the Optimize
            screen, and the search does that.
          ru: |
            Да. Чтобы закрыть зазор, надо исключить все остальные порядки. Нажмите r на экране
            «Оптимум», и программа это сделает.
          uk: |
            Так. Щоб закрити проміжок, треба виключити всі інші порядки. Натисніть r на екрані
            «Оптимум», і програма це зробить.
    hint:
      en: One number limits the best length from below, and the other from above.
      ru: Одно число ограничивает лучшую длину снизу, другое — сверху.
      uk: Одне число обмежує найкращу довжину знизу, інше — зверху.
