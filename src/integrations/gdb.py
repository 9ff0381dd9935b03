# Shows sentinel-list's types in gdb. rustc embeds this file in each program that has debug info.
#
# gdb runs the scripts of all crates in one namespace, so every name here is inside one function.


def register_sentinel_list_printers():
    import re

    import gdb
    import gdb.printing

    # These follow arena/key.rs and arena/handles/mix.rs.
    HEADER, TRAILER = 1 << 32 | 1, 1 << 32 | 2
    SENTINELS, RESERVED_SLOTS = 2, 3
    MULTIPLIERS = 0xFF51AFD7ED558CCD, 0xC4CEB9FE1A85EC53

    MARK = "<not initialised, or being edited>"

    class Inconsistent(Exception):
        """The memory does not hold a whole list."""

    def require(condition):
        if not condition:
            raise Inconsistent

    def explain(error):
        # Any other error is gdb's own, such as that a value is optimised out.
        return MARK if isinstance(error, (Inconsistent, gdb.MemoryError)) else f"<{error}>"

    def unwrap(value):
        """The integer or pointer inside any number of wrappers."""
        while value.type.strip_typedefs().code == gdb.TYPE_CODE_STRUCT:
            value = value[value.type.fields()[0]]
        return value

    def number(value):
        return int(unwrap(value))

    def slot_of(key):
        return key & 0xFFFFFFFF

    def version_of(key):
        return key >> 32

    def key_text(key):
        return f"{slot_of(key)}v{version_of(key)}"

    def read_as(value, inner_type):
        """The contents of a `MaybeUninit` or `ManuallyDrop`, whose fields vary with the compiler."""
        return value.address.cast(inner_type.pointer()).dereference()

    class Vec:
        def __init__(self, vec):
            self.len = int(vec["len"])
            item_type = vec.type.template_argument(0)
            self.start = unwrap(vec["buf"]["inner"]["ptr"]).cast(item_type.pointer())

        def __getitem__(self, index):
            require(0 <= index < self.len)
            return (self.start + index).dereference()

    class Arena:
        def __init__(self, arena):
            self.parts = arena["__0"]
            self.nodes = self.parts["nodes"]
            self.slots = Vec(self.nodes["slots"])

        def node(self, link):
            slot = self.slots[slot_of(link)]
            require(int(slot["version"]) == version_of(link))
            return read_as(slot["u"], self.nodes.type.template_argument(1))

        def record(self, row):
            return Vec(self.parts["layout"]["records"])[row]

    class Chain:
        """The elements between two sentinels. Iterating gives the key and value of each."""

        def __init__(self, arena, header, trailer, length):
            require(0 <= length < arena.slots.len)
            arena.node(header)
            self.arena, self.header, self.trailer, self.len = arena, header, trailer, length

        def after(self, link):
            following = number(self.arena.node(link)["next"])
            # With this check no node comes twice, however wrong the length is.
            require(number(self.arena.node(following)["prev"]) == link)
            return following

        def __iter__(self):
            link = self.header
            for _ in range(self.len):
                link = self.after(link)
                require(link not in (self.header, self.trailer))
                node = self.arena.node(link)
                yield link, read_as(node["value"], node.type.template_argument(0))
            require(self.after(link) == self.trailer)

    def only_chain(value):
        arena = Arena(value)
        return Chain(arena, HEADER, TRAILER, int(arena.nodes["num_elems"]) - SENTINELS)

    def pool_chain(value, row):
        arena = Arena(value)
        sentinels = arena.record(row)["chain"]
        header, trailer = number(sentinels["header"]), number(sentinels["trailer"])
        return Chain(arena, header, trailer, int(arena.node(trailer)["owner"]["number"]))

    class Text:
        def __init__(self, text):
            self._text = text

        def to_string(self):
            return self._text

    class List:
        """gdb takes only as many children as it shows."""

        def __init__(self, name, chain):
            self._name, self._chain = name, chain

        def to_string(self):
            return f"{self._name}(size={self._chain.len})"

        def display_hint(self):
            return "array"

        def children(self):
            try:
                for index, (key, value) in enumerate(self._chain):
                    yield from self._element(index, key, value)
            except (Inconsistent, gdb.error) as error:
                yield from self._failure(explain(error))

        def _element(self, index, key, value):
            return [(f"[{index}]", value)]

        def _failure(self, text):
            return [("rest", text)]

    class WeightedList(List):
        def __init__(self, value):
            super().__init__("WeightedList", only_chain(value["ranked"]["list"]["arena"]))
            self._weights = Vec(value["weights"]["of_slot"])

        def display_hint(self):
            return "map"

        def _element(self, index, key, value):
            return [(f"value {index}", value), (f"weight {index}", self._weights[slot_of(key)])]

        def _failure(self, text):
            return [("rest", "..."), ("cause", text)]

    class Pool(List):
        def __init__(self, value):
            self._arena = value["arena"]
            super().__init__("Pool", only_chain(self._arena["__0"]["layout"]["ids"]))

        def to_string(self):
            return f"Pool(lists={self._chain.len})"

        def display_hint(self):
            return None

        def _element(self, index, key, value):
            # A child must be a value, and the program may have no type for a `&List`. In its place
            # goes an array of one arena, whose only index is the number of the list's record.
            row = slot_of(key) - RESERVED_SLOTS
            return [(f"[{key_text(key)}]", self._arena.cast(self._arena.type.array(row, row)))]

    def list_in_pool(array):
        row = array.type.range()[0]
        return List("List", pool_chain(array[row], row))

    def list_reference(reference):
        arena = reference["data_ptr"].dereference()["arena"]
        return List("List", pool_chain(arena, int(reference["length"])))

    def handle(name, value):
        return Text(f"{name}({key_text(number(value['key']))}@{number(value['issuer']):016x})")

    def short_handle(value):
        bits = number(value)
        for multiplier in MULTIPLIERS:
            bits = (bits ^ bits >> 33) * multiplier % 2**64
        return Text(f"ShortHandle({bits ^ bits >> 33})")

    PRINTERS = {
        "LinkedList": lambda value: List("LinkedList", only_chain(value["arena"])),
        "RankedList": lambda value: List("RankedList", only_chain(value["list"]["arena"])),
        "WeightedList": WeightedList,
        "Pool": Pool,
        "&List": list_reference,
        "[Arena]": list_in_pool,
        "Handle": lambda value: handle("Handle", value),
        "ListId": lambda value: handle("ListId", value["__0"]),
        "ShortHandle": short_handle,
    }
    TYPE_NAME = re.compile(r"(?:(&)(?:mut )?)?sentinel_list::(?:\w+::)*(\w+)(?:<.*>)?")

    def kind_of(value_type):
        """The type's name in the form that `PRINTERS` has, or "" if it is another crate's."""
        if value_type.code == gdb.TYPE_CODE_ARRAY:
            return f"[{kind_of(value_type.target())}]"
        match = TYPE_NAME.fullmatch(value_type.tag or "")
        return "".join(match.groups("")) if match else ""

    class Lookup(gdb.printing.PrettyPrinter):
        def __call__(self, value):
            printer = PRINTERS.get(kind_of(value.type.strip_typedefs()))
            try:
                return printer and printer(value)
            except (Inconsistent, gdb.error) as error:
                return Text(explain(error))

    lookup = Lookup("sentinel-list")
    gdb.printing.register_pretty_printer(gdb.current_objfile(), lookup, replace=True)


register_sentinel_list_printers()
