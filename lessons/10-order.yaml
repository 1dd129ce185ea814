format: 1
edition: 2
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
    The article sets out to find the shortest schedule, but its algorithm only measures the order
    that it is given. A foreman can do better with the same machines, just by choosing what to
    start first.

    His guide is the **critical path**: a chain of operations from 0 to U with no gap in it. Their
    durations add up to U, so the schedule gets shorter only if this chain is broken.
  ru: |
    Цель статьи — кратчайшее расписание, но её алгоритм лишь измеряет тот порядок, который ему
    дали. Мастер может добиться большего на тех же станках, просто выбрав, что запускать раньше.

    Ему поможет **критический путь**: цепочка операций от 0 до U без единой паузы. Их длительности
    в сумме дают U, поэтому расписание сократится, только если разорвать эту цепочку.
  uk: |
    Мета статті — найкоротший розклад, але її алгоритм лише вимірює той порядок, який йому дали.
    Майстер може досягти більшого на тих самих верстатах, просто обравши, що запускати раніше.

    Йому допоможе **критичний шлях**: ланцюжок операцій від 0 до U без жодної паузи. Їхні
    тривалості в сумі дають U, тому розклад скоротиться, лише якщо розірвати цей ланцюжок.
instance: article
assume:
  - bound < optimum
  - optimum < length - 2
recap:
  - en: The algorithm measures one launch order. Another may be shorter.
    ru: Алгоритм измеряет один порядок запуска. Другой может оказаться короче.
    uk: Алгоритм вимірює один порядок запуску. Інший може виявитися коротшим.
  - en: "The critical path adds up to U: a shorter schedule has to break it."
    ru: "Критический путь в сумме даёт U: чтобы сократить расписание, его надо разорвать."
    uk: "Критичний шлях у сумі дає U: щоб скоротити розклад, його треба розірвати."
  - en: A rule of thumb can make things worse, so measure every order that you try.
    ru: Простое правило может и навредить, поэтому измеряйте каждый порядок.
    uk: Просте правило може й нашкодити, тому вимірюйте кожен порядок.

tasks:
  - choose:
      en: |
        Warm up on four jobs. Stage 1 ends at {total alpha} in any order. So which job would you
        try launching **last**?
      ru: |
        Разминка на четырёх работах. Этап 1 при любом порядке кончается в момент {total alpha}.
        Какую же работу стоит попробовать запустить **последней**?
      uk: |
        Розминка на чотирьох роботах. Етап 1 за будь-якого порядку закінчується в момент
        {total alpha}. Яку ж роботу варто спробувати запустити **останньою**?
    instance:
      m: 2
      alpha: [5, 3, 1, 2]
      beta: [2, 4, 8, 6]
      gamma: [1, 2, 5, 4]
    at: end
    shuffle: true
    options:
      - text:
          en: One with a short α
          ru: С коротким α
          uk: З коротким α
        feedback:
          en: |
            The α's sum to {total alpha} whichever goes last. What counts is the work that is left
            after that.
          ru: |
            Сумма α равна {total alpha}, какая бы ни шла последней. Важно, сколько останется
            сделать потом.
          uk: |
            Сума α дорівнює {total alpha}, хоч би яка йшла останньою. Важливо, скільки лишиться
            зробити потім.
      - text:
          en: One with a long β
          ru: С длинным β
          uk: З довгим β
        feedback:
          en: All of that β would come after {total alpha}, and its γ later still.
          ru: Всё это β придётся на время после момента {total alpha}, а за ним ещё и γ.
          uk: Усе це β припаде на час після моменту {total alpha}, а за ним іще й γ.
      - text:
          en: One with a short β + γ
          ru: С коротким β + γ
          uk: З коротким β + γ
        right: true
        feedback:
          en: |
            Yes: that is what the last job still needs when stage 1 ends. It is only a first
            guess, since queues can spoil it.
          ru: |
            Да: столько ещё нужно последней работе после этапа 1. Это лишь первое приближение:
            очереди могут его испортить.
          uk: |
            Так: стільки ще потрібно останній роботі після етапу 1. Це лише перше наближення:
            черги можуть його зіпсувати.
    hint:
      - en: What is still to be done at {total alpha}, when stage 1 ends?
        ru: Что остаётся сделать в момент {total alpha}, когда этап 1 закончен?
        uk: Що лишається зробити в момент {total alpha}, коли етап 1 закінчено?
      - en: The length is at least {total alpha} plus the β and γ of the last job.
        ru: Длина не меньше, чем {total alpha} плюс β и γ последней работы.
        uk: Довжина не менша, ніж {total alpha} плюс β і γ останньої роботи.

  - reorder: length - 5
    instance:
      m: 2
      alpha: [5, 3, 1, 2]
      beta: [2, 4, 8, 6]
      gamma: [1, 2, 5, 4]
    assume:
      - length order=2,3,4,1 < length
      - length order=3,4,2,1 <= length - 5
    text:
      en: |
        Try it. The bars marked ═ are the critical path. Choose a job with ← →, pick it up with
        Space, move it, and put it down with Space.
      ru: |
        Попробуйте. Полосы со знаком ═ — критический путь. Выберите работу клавишами ← →, возьмите
        пробелом, передвиньте и пробелом же поставьте.
      uk: |
        Спробуйте. Смуги зі знаком ═ — критичний шлях. Оберіть роботу клавішами ← →, візьміть
        пробілом, пересуньте й пробілом же поставте.
    hint:
      - en: Line the jobs up by β + γ, the longest first.
        ru: Выстройте работы по убыванию β + γ.
        uk: Вишикуйте роботи за спаданням β + γ.
      - en: The order 3 4 2 1 gives {length order=3,4,2,1}.
        ru: Порядок 3 4 2 1 даёт {length order=3,4,2,1}.
        uk: Порядок 3 4 2 1 дає {length order=3,4,2,1}.

  - reorder: below length
    text:
      en: |
        Now the article's example. Here the longest β + γ first gives
        {length order=5,1,7,3,6,4,8,9,2,10}, so look at the critical path instead. One move is
        enough to beat {length}.
      ru: |
        Теперь пример из статьи. Здесь порядок по убыванию β + γ даёт
        {length order=5,1,7,3,6,4,8,9,2,10}, так что смотрите на критический путь. Чтобы улучшить
        {length}, хватит одного хода.
      uk: |
        Тепер приклад зі статті. Тут порядок за спаданням β + γ дає
        {length order=5,1,7,3,6,4,8,9,2,10}, тож дивіться на критичний шлях. Щоб покращити
        {length}, вистачить одного ходу.
    hint:
      - en: |
          In the starting order, job 8 waits for a processor. Launch the job that holds it sooner.
        ru: В исходном порядке работа 8 ждёт процессора. Запустите раньше ту, что его занимает.
        uk: У початковому порядку робота 8 чекає на процесор. Запустіть раніше ту, що його займає.
      - en: |
          In the starting order, swap jobs 2 and 3: that gives
          {length order=1,3,2,4,5,6,7,8,9,10}.
        ru: |
          В исходном порядке поменяйте местами работы 2 и 3: выйдет
          {length order=1,3,2,4,5,6,7,8,9,10}.
        uk: |
          У початковому порядку поміняйте місцями роботи 2 і 3: вийде
          {length order=1,3,2,4,5,6,7,8,9,10}.
    assume:
      - length order=5,1,7,3,6,4,8,9,2,10 > length
      - start 8 = finish 3
      - length order=1,3,2,4,5,6,7,8,9,10 < length
      - length order=3,1,2,4,5,6,7,8,9,10 < length

  - reorder: optimum + 1
    assume:
      - done 4 < finish 8
      - length order=9,1,2,3,4,5,6,7,8,10 < length
      - length order=1,9,2,3,4,5,6,7,8,10 < length
      - length order=1,2,9,3,4,5,6,7,8,10 < length
      - length order=1,2,3,9,4,5,6,7,8,10 < length
      - length order=1,2,3,4,9,5,6,7,8,10 < length
      - length order=1,2,3,9,4,5,6,7,8,10 <= optimum + 1
    text:
      en: |
        Start again, and go further. Stage 3 stands idle from {done 4} to {finish 8}, and then has
        a queue. Try to fill that gap, and undo any move that makes U longer.
      ru: |
        Начните заново и добейтесь большего. Этап 3 простаивает с {done 4} до {finish 8}, а потом
        у него очередь. Попробуйте заполнить паузу; ход, который увеличил U, отменяйте.
      uk: |
        Почніть спочатку й досягніть більшого. Етап 3 простоює з {done 4} до {finish 8}, а потім
        має чергу. Спробуйте заповнити паузу; хід, що збільшив U, скасовуйте.
    hint:
      - en: |
          Job 9 has a fairly short β, but comes late. From the starting order, try it in each of
          the first five places.
        ru: |
          У работы 9 небольшое β, но приходит она поздно. В исходном порядке попробуйте её на
          каждом из первых пяти мест.
        uk: |
          У роботи 9 невелике β, але приходить вона пізно. У початковому порядку спробуйте її на
          кожному з перших п'яти місць.
      - en: |
          In the starting order, put job 9 just after job 3: that gives
          {length order=1,2,3,9,4,5,6,7,8,10}.
        ru: |
          В исходном порядке поставьте работу 9 сразу за работой 3: выйдет
          {length order=1,2,3,9,4,5,6,7,8,10}.
        uk: |
          У початковому порядку поставте роботу 9 одразу за роботою 3: вийде
          {length order=1,2,3,9,4,5,6,7,8,10}.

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
    shuffle: true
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
          en: The best length is from {bound} to {optimum}
          ru: Лучшая длина — от {bound} до {optimum}
          uk: Найкраща довжина — від {bound} до {optimum}
        right: true
        feedback:
          en: |
            Yes. To close the gap, every other order must be ruled out. The search on the Optimize
            screen does that, and proves that {optimum} is the best.
          ru: |
            Да. Чтобы закрыть зазор, надо исключить все остальные порядки. Поиск на экране
            «Оптимум» делает это и доказывает, что {optimum} — лучшая длина.
          uk: |
            Так. Щоб закрити проміжок, треба виключити всі інші порядки. Пошук на екрані «Оптимум»
            робить це й доводить, що {optimum} — найкраща довжина.
    hint:
      - en: Does a lower bound promise that some order reaches it?
        ru: Обещает ли нижняя оценка, что какой-то порядок её достигнет?
        uk: Чи обіцяє нижня оцінка, що якийсь порядок її досягне?
      - en: One number limits the best length from below, and the other from above.
        ru: Одно число ограничивает лучшую длину снизу, другое — сверху.
        uk: Одне число обмежує найкращу довжину знизу, інше — зверху.
